using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>Reads JSON strictly, and refuses a repeated key. An editor could fail to load a JSON library beside the generator.</summary>
internal sealed class JsonParser
{
    private const char ByteOrderMark = '\uFEFF';
    private const int HexDigitsInEscape = 4;

    private readonly string _text;
    private readonly CancellationToken _cancellation;
    private int _position;

    private JsonParser(string text, CancellationToken cancellation) => (_text, _cancellation) = (text, cancellation);

    private bool AtEnd => _position == _text.Length;

    private char Next => AtEnd ? '\0' : _text[_position];

    public static JsonValue Parse(string text, CancellationToken cancellation)
    {
        var parser = new JsonParser(text, cancellation);
        parser.Take(ByteOrderMark);
        var root = parser.Value(key: null, depth: 1);
        parser.SkipSpace();
        return parser.AtEnd ? root : throw parser.Unexpected("the end of the file");
    }

    private JsonValue Value(string? key, int depth)
    {
        SkipSpace();
        int start = _position;
        if (Next is '{' or '[')
        {
            _cancellation.ThrowIfCancellationRequested();
            var bracket = new TextSpan(start, 1);
            if (depth > AbiLimits.JsonDepth)
            {
                throw AbiException.TooLarge(bracket, "its JSON is nested deeper", AbiLimits.JsonDepth);
            }

            return _text[_position++] == '{'
                ? new JsonValue(JsonKind.Object, bracket, key) { Members = Members(depth) }
                : new JsonValue(JsonKind.List, bracket, key) { Items = Items(key, depth) };
        }

        var (kind, scalar) = Next switch
        {
            '"' => (JsonKind.String, String()),
            '-' or (>= '0' and <= '9') => (JsonKind.Number, Number()),
            't' => (JsonKind.Boolean, Word("true")),
            'f' => (JsonKind.Boolean, Word("false")),
            _ => (JsonKind.Null, Word("null")),
        };
        return new JsonValue(kind, TextSpan.FromBounds(start, _position), key) { Scalar = scalar };
    }

    private Dictionary<string, JsonValue> Members(int depth)
    {
        Dictionary<string, JsonValue> members = [];
        for (bool hasMore = !TakeToken('}'); hasMore; hasMore = Continues('}'))
        {
            SkipSpace();
            int start = _position;
            string key = Next == '"' ? String() : throw Unexpected("a key in double quotes");
            if (members.ContainsKey(key))
            {
                throw new AbiException(
                    AbiFault.Malformed, TextSpan.FromBounds(start, _position), $"the key {AbiException.Quote(key)} is there twice");
            }

            members[key] = TakeToken(':') ? Value(key, depth + 1) : throw Unexpected("':'");
        }

        return members;
    }

    private List<JsonValue> Items(string? key, int depth)
    {
        List<JsonValue> items = [];
        for (bool hasMore = !TakeToken(']'); hasMore; hasMore = Continues(']'))
        {
            items.Add(Value(key, depth + 1));
        }

        return items;
    }

    private bool Continues(char close) => TakeToken(',') || (Take(close) ? false : throw Unexpected($"',' or '{close}'"));

    private string String()
    {
        StringBuilder? unescaped = null;
        int run = ++_position;
        while (Next != '"')
        {
            if (Next < ' ')
            {
                throw Unexpected("the closing quote of a string");
            }

            if (_text[_position++] == '\\')
            {
                (unescaped ??= new()).Append(_text, run, _position - 1 - run).Append(Escape());
                run = _position;
            }
        }

        int length = _position++ - run;
        return unescaped?.Append(_text, run, length).ToString() ?? _text.Substring(run, length);
    }

    private char Escape()
    {
        if (Take('u'))
        {
            for (int digit = 0; digit < HexDigitsInEscape; digit++)
            {
                _position += Uri.IsHexDigit(Next) ? 1 : throw Unexpected("a hex digit");
            }

            string digits = _text.Substring(_position - HexDigitsInEscape, HexDigitsInEscape);
            return (char)ushort.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        }

        int index = "\"\\/bfnrt".IndexOf(Next);
        _position += index >= 0 ? 1 : throw Unexpected("an escape");
        return "\"\\/\b\f\n\r\t"[index];
    }

    private string Number()
    {
        int start = _position;
        Take('-');
        if (!Take('0'))
        {
            Digits();
        }

        if (Take('.'))
        {
            Digits();
        }

        if (Take('e') || Take('E'))
        {
            _ = Take('+') || Take('-');
            Digits();
        }

        return _text.Substring(start, _position - start);
    }

    private void Digits()
    {
        int start = _position;
        while (Next is >= '0' and <= '9')
        {
            _position++;
        }

        if (_position == start)
        {
            throw Unexpected("a digit");
        }
    }

    private string Word(string word)
    {
        _position += string.CompareOrdinal(_text, _position, word, 0, word.Length) == 0 ? word.Length : throw Unexpected("a JSON value");
        return word;
    }

    private void SkipSpace()
    {
        while (Next is ' ' or '\n' or '\r' or '\t')
        {
            _position++;
        }
    }

    private bool TakeToken(char token)
    {
        SkipSpace();
        return Take(token);
    }

    private bool Take(char expected)
    {
        bool isThere = Next == expected;
        _position += isThere ? 1 : 0;
        return isThere;
    }

    private AbiException Unexpected(string expected)
    {
        string found = AtEnd ? "the file ends" : $"there is {AbiException.Quote(Next.ToString())}";
        return new AbiException(AbiFault.Malformed, new TextSpan(_position, AtEnd ? 0 : 1), $"{found} where {expected} should be");
    }
}
