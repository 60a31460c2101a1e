using System.Text;

namespace FuelCodegen.Generator.Text;

/// <summary>Breaks long lines of code where a person would. It breaks only between tokens, so no meaning changes.</summary>
internal sealed class LineWrapper
{
    public const int Width = 120;

    private const int Step = 4;

    /// <summary>The operators that start a continued line, the loosest first.</summary>
    private static readonly string[][] Operators = [["where"], ["?", ":"], ["??"], ["||"], ["&&"], ["or"], ["|"], ["+"]];

    private readonly Tokens _tokens;
    private readonly StringBuilder _result;

    private LineWrapper(string text)
    {
        _tokens = new Tokens(text);
        _result = new StringBuilder(text.Length + 256);
    }

    public static string Wrap(string text) => new LineWrapper(text).Run();

    private string Run()
    {
        int copied = 0;
        for (int first = 0, end = 0; first < _tokens.Count; first = ++end)
        {
            while (_tokens[end].Kind != TokenKind.NewLine)
            {
                end++;
            }

            int lineStart = _tokens[first - 1].End;
            if (_tokens[end].Start - lineStart > Width && end > first + 1)
            {
                _result.Append(_tokens.Text, copied, lineStart - copied);
                Write(first, end, _tokens[first].Start - lineStart);
                copied = _tokens[end].End;
            }
        }

        return _result.Append(_tokens.Text, copied, _tokens.Text.Length - copied).ToString();
    }

    /// <summary>Writes the tokens from <paramref name="first"/> up to <paramref name="end"/> as one line or more.</summary>
    private void Write(int first, int end, int indent)
    {
        bool isBroken = !Fits(first, end, indent)
            && (TryAttributes(first, end, indent)
                || TryBody(first, end, indent)
                || TryOperators(first, end, indent)
                || TryChain(first, end, indent)
                || TryBrackets(first, end, indent));
        if (!isBroken)
        {
            _result.Append(' ', indent).Append(_tokens.Text, _tokens[first].Start, Length(first, end)).Append('\n');
        }
    }

    private int Length(int first, int end) => _tokens[end - 1].End - _tokens[first].Start;

    private bool Fits(int first, int end, int indent) => indent + Length(first, end) <= Width;

    /// <summary>The tokens after the first that lie in no brackets of the range.</summary>
    private IEnumerable<int> Outermost(int first, int end) =>
        Enumerable.Range(first + 1, end - first - 1).Where(i => _tokens[i].Depth <= _tokens[first].Depth);

    private bool IsSpaced(int index) => !_tokens.IsAttached(index) && !_tokens.IsAttached(index + 1);

    private bool TryAttributes(int first, int end, int indent)
    {
        int next = _tokens.Closing(first) + 1;
        return _tokens.Is(first, "[") && next < end && _tokens.IsWord(next) && TryBreak(first, [next], end, indent, indent);
    }

    // After the arrow of a member or a switch arm, or the condition of an if.
    private bool TryBody(int first, int end, int indent)
    {
        int before = _tokens.Is(first, "if") ? _tokens.Closing(first + 1) : Outermost(first, end).FirstOrDefault(i => _tokens.Is(i, "=>"));
        return before > first && before + 1 < end && TryBreak(first, [before + 1], end, indent, indent + Step);
    }

    private bool TryOperators(int first, int end, int indent)
    {
        var spaced = Outermost(first, end).Where(IsSpaced).ToList();

        return Operators.Any(texts => TryBreak(first, [.. spaced.Where(i => _tokens.IsAny(i, texts))], end, indent, indent + Step));
    }

    private bool TryChain(int first, int end, int indent)
    {
        var calls = Outermost(first, end).Where(i => _tokens.Is(i, ".") && _tokens.Is(i - 1, ")")).ToList();
        return calls.Count > 0 && Fits(first, calls[0], indent) && TryBreak(first, calls, end, indent, indent + Step);
    }

    private bool TryBrackets(int first, int end, int indent)
    {
        int open = Outermost(first, end).Prepend(first)
            .Where(i => i + 1 < end && _tokens.Opens(i))
            .OrderByDescending(i => Length(i, Math.Min(_tokens.Closing(i), end)))
            .DefaultIfEmpty(-1)
            .First();
        if (open < 0)
        {
            return false;
        }

        int close = Math.Min(_tokens.Closing(open), end);

        // On one line, parameters would look like the first line of the body that follows them.
        bool isOneLine = Fits(open + 1, end, indent + Step) && !_tokens.Is(end - 1, "=>");
        var items = Outermost(open + 1, close).Where(i => !isOneLine && _tokens.Is(i - 1, ","));
        return TryBreak(first, [open + 1, .. items], end, indent, indent + Step);
    }

    private bool TryBreak(int first, List<int> breaks, int end, int indent, int continued)
    {
        for (int i = 0; i < breaks.Count; i++)
        {
            if (i == 0)
            {
                Write(first, breaks[0], indent);
            }

            Write(breaks[i], i + 1 < breaks.Count ? breaks[i + 1] : end, continued);
        }

        return breaks.Count > 0;
    }
}
