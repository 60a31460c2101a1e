using System.Text;
using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Text;

/// <summary>
/// Drops from each <c>global::</c> name as much as can go without changing its meaning, and adds the usings that this needs.
/// </summary>
internal sealed class NameShortener
{
    private const string Reference = "cref=\"";

    private readonly Tokens _tokens;
    private readonly Surroundings _surroundings;
    private readonly FileNames _own;
    private readonly Nesting _nesting;
    private readonly Dictionary<string, Meaning> _meanings = [];
    private readonly Usings _usings = new();
    private readonly StringBuilder _result;
    private int _copied;

    private NameShortener(string text, Surroundings surroundings)
    {
        _tokens = new Tokens(text);
        _surroundings = surroundings;
        _own = new FileNames(_tokens, surroundings);
        _nesting = new Nesting(_tokens, surroundings);
        _result = new StringBuilder(text.Length);
        foreach (var meaning in surroundings.Meanings.Reverse())
        {
            _meanings[meaning.Name] = meaning;
        }
    }

    public static string Shorten(string text, Surroundings surroundings) => new NameShortener(text, surroundings).Run();

    private string Run()
    {
        for (int i = 0; i < _tokens.Count; i++)
        {
            _nesting.Visit(i);
            if (_tokens[i].Kind == TokenKind.Comment)
            {
                ShortenReferences(_tokens[i]);
            }
            else if (_tokens[i].Start >= _copied && _tokens.Is(i + 1, "::") && _tokens.Is(i, "global") && _tokens.IsWord(i + 2))
            {
                Shorten(QualifiedName.At(_tokens, i), offset: 0);
            }
        }

        return _usings.AddTo(_result.Append(_tokens.Text, _copied, _tokens.Text.Length - _copied).ToString());
    }

    // The compiler binds a cref like code. Users' text in a doc comment is escaped, and so is never inside a tag.
    private void ShortenReferences(Token comment)
    {
        string text = _tokens.Text;
        int at = comment.Start;
        while ((at = text.IndexOf($"{Reference}global::", at, comment.End - at, StringComparison.Ordinal)) >= 0)
        {
            bool isInTag = text.LastIndexOf('<', at) > Math.Max(comment.Start, text.LastIndexOf('>', at));
            at += Reference.Length;
            if (isInTag && text.IndexOf('"', at, comment.End - at) is >= 0 and var end)
            {
                Shorten(QualifiedName.At(new Tokens(text.Substring(at, end - at)), 0), offset: at);
            }
        }
    }

    /// <param name="offset">Where the text of the name's tokens starts in the file.</param>
    private void Shorten(QualifiedName name, int offset)
    {
        var tokens = name.Tokens;
        for (int i = name.Parts.Count - 1; i >= 0; i--)
        {
            int part = name.Parts[i];
            if (TryStartAt(name, part))
            {
                _result.Append(_tokens.Text, _copied, offset + tokens[name.First].Start - _copied);
                _result.Append(Spelling(name, part));
                _copied = offset + tokens[part].End;
                return;
            }
        }
    }

    private static string Spelling(QualifiedName name, int part)
    {
        string text = name.Tokens.TextOf(part);
        return name.MayBeAttribute(part) && name.IsAttribute(part) ? LibraryNames.Key(text) : text;
    }

    /// <summary>Whether a name means the same without all that precedes one part. If that takes a using, it is added.</summary>
    private bool TryStartAt(QualifiedName name, int part)
    {
        string identifier = name.Tokens.TextOf(part);
        string key = LibraryNames.Key(identifier);
        string prefix = name.PrefixOf(part);
        bool isListed = _meanings.TryGetValue(key, out var meaning);
        if (!FileNames.CanStandAlone(identifier[0]) || (isListed && meaning.Owner != prefix) || IsHidden(key, name.IsType))
        {
            return false;
        }

        // In an expression, what follows a container may be a member, and the model knows the rivals of types only.
        if (prefix == _surroundings.Namespace || (_nesting.IsInside(prefix) && name.IsType))
        {
            return true;
        }

        string? space = LibraryNames.NamespaceOf(prefix);
        bool isImportable = space is not null
            && (meaning.Needs == Directive.Import || LibraryNames.IsKnown(space, key))
            && !_surroundings.Unimportable.Contains(key);
        bool canAlias = !name.IsGeneric(part) && !name.MayBeAttribute(part) && (isImportable || meaning.Needs == Directive.Alias);

        // Outside any namespace an import ranks no higher than a global using, but an alias does.
        if (canAlias && (!isImportable || _surroundings.Namespace == Surroundings.GlobalNamespace))
        {
            _usings.Alias(identifier, prefix);
            return true;
        }

        if (isImportable)
        {
            _usings.Import(space!);
        }

        return isImportable;
    }

    private bool IsHidden(string key, bool isType) => _own.Hides(key, isType)
        || GeneratedNames.MayBeNestedType(key)
        || (!isType && (_surroundings.Values.Contains(key) || GeneratedNames.MayBeMember(key)));
}
