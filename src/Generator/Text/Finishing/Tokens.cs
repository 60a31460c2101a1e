using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Text;

internal enum TokenKind : byte
{
    /// <summary>A keyword, identifier or number.</summary>
    Word,
    Symbol,
    Literal,

    /// <summary>A comment or a directive.</summary>
    Comment,
    NewLine,
}

/// <param name="Enclosing">The innermost bracket that is open on the token's line, angle brackets included; zero if there is none.</param>
/// <param name="Depth">How many are open. A bracket itself lies outside the pair that it belongs to.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Token(TokenKind Kind, int Start, int End, char Enclosing, int Depth, bool IsInTypeArguments);

/// <summary>
/// Generated text, cut just finely enough to tell code from strings and comments. It takes a fraction of the compiler's time.
/// </summary>
internal sealed class Tokens
{
    private readonly List<Token> _tokens;
    private readonly Stack<char> _open = [];
    private int _openAngles;

    public Tokens(string text)
    {
        Text = text;
        _tokens = new(text.Length / 5);
        int at = 0;
        while (at < text.Length)
        {
            at = text[at] == ' ' ? at + 1 : Read(at);
        }
    }

    public string Text { get; }

    public int Count => _tokens.Count;

    /// <summary>Before the first token and after the last there are line ends.</summary>
    public Token this[int index] => index >= 0 && index < _tokens.Count ? _tokens[index] : Edge(index < 0 ? 0 : Text.Length);

    public string TextOf(int index) => Text.Substring(this[index].Start, this[index].End - this[index].Start);

    public bool Is(int index, string text)
    {
        var token = this[index];
        return token.End - token.Start == text.Length && string.CompareOrdinal(Text, token.Start, text, 0, text.Length) == 0;
    }

    public bool IsAny(int index, string[] texts)
    {
        foreach (string text in texts)
        {
            if (Is(index, text))
            {
                return true;
            }
        }

        return false;
    }

    public bool IsWord(int index) => this[index].Kind == TokenKind.Word;

    /// <summary>Whether no space lies between a token and the one before it.</summary>
    public bool IsAttached(int index) => this[index - 1].End == this[index].Start;

    /// <summary>Whether a bracket opens here that holds something on the same line.</summary>
    public bool Opens(int index) => this[index + 1].Depth > this[index].Depth;

    /// <summary>The bracket that closes the one here, or the line's end.</summary>
    public int Closing(int index)
    {
        int end = index + 1;
        while (this[end].Depth > this[index].Depth)
        {
            end++;
        }

        return end;
    }

    private static Token Edge(int at) => new(TokenKind.NewLine, at, at, '\0', 0, false);

    private static bool IsWordPart(char c) =>
        c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') || SyntaxFacts.IsIdentifierPartCharacter(c) || char.IsSurrogate(c);

    private int Read(int start)
    {
        var (kind, end) = Measure(start);
        char first = Text[start];
        bool isSingle = kind == TokenKind.Symbol && end == start + 1;
        if (kind == TokenKind.NewLine)
        {
            _open.Clear();
            _openAngles = 0;
        }
        else if (isSingle && _open.Count > 0 && (first is ')' or ']' or '}' || (first == '>' && _open.Peek() == '<')))
        {
            _openAngles -= _open.Pop() == '<' ? 1 : 0;
        }

        _tokens.Add(new Token(kind, start, end, _open.Count > 0 ? _open.Peek() : '\0', _open.Count, _openAngles > 0));

        // Emitters put spaces around a comparison, and none before type arguments.
        if (isSingle && (first is '(' or '[' or '{' || (first == '<' && start > 0 && IsWordPart(Text[start - 1]))))
        {
            _open.Push(first);
            _openAngles += first == '<' ? 1 : 0;
        }

        return end;
    }

    private (TokenKind Kind, int End) Measure(int start) => (Text[start], At(start + 1)) switch
    {
        ('\n', _) => (TokenKind.NewLine, start + 1),
        ('/', '/') or ('#', _) => (TokenKind.Comment, Find("\n", start)),
        ('/', '*') => (TokenKind.Comment, Math.Min(Find("*/", start + 2) + 2, Text.Length)),
        ('$', _) or ('@', '"' or '$') => (TokenKind.Literal, EndOfRareLiteral(start)),
        ('"', '"') when At(start + 2) == '"' => (TokenKind.Literal, EndOfRareLiteral(start)),
        ('"' or '\'', _) => (TokenKind.Literal, EndOfLiteral(start)),
        (':', ':') or ('=', '>') or ('&', '&') or ('|', '|') or ('?', '?') => (TokenKind.Symbol, start + 2),
        (var first, _) when first == '@' || IsWordPart(first) => (TokenKind.Word, EndOfWord(start)),
        _ => (TokenKind.Symbol, start + 1),
    };

    private char At(int index) => index < Text.Length ? Text[index] : '\0';

    private int Find(string text, int from) =>
        Text.IndexOf(text, from, StringComparison.Ordinal) is >= 0 and var found ? found : Text.Length;

    private int EndOfWord(int start)
    {
        int end = start + 1;
        while (end < Text.Length && IsWordPart(Text[end]))
        {
            end++;
        }

        return end;
    }

    private int EndOfLiteral(int start)
    {
        int end = start + 1;
        while (end < Text.Length && Text[end] != Text[start])
        {
            end += Text[end] == '\\' ? 2 : 1;
        }

        return Math.Min(end + 1, Text.Length);
    }

    // Verbatim, raw and interpolated strings.
    private int EndOfRareLiteral(int start) => start + Math.Max(1, SyntaxFactory.ParseToken(Text, start).Span.Length);
}
