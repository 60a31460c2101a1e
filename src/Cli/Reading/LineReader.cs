using System.Text;
using System.Text.RegularExpressions;

namespace FuelCodegen.Cli;

/// <summary>One line, without its ending or any byte-order mark before it. Its text is null if it is too long to hold.</summary>
internal sealed record Line(long Number, string? Text);

/// <summary>
/// Reads lines, with lookahead. Unlike a StreamReader it bounds a line's length,
/// and hands a line over as soon as it has arrived.
/// </summary>
internal sealed partial class LineReader
{
    /// <summary>The most characters in a line, or in the lines of one transaction or JSON document.</summary>
    public const int MaxLength = 64 * 1024 * 1024;

    public const string TooLong = "longer than the limit of 64 Mi characters";

    private const int BlockSize = 16 * 1024;

    private readonly Stream _stream;
    private readonly Decoder _decoder;
    private readonly byte[] _bytes = new byte[BlockSize];
    private readonly char[] _chars;
    private readonly Queue<Line> _ahead = new();
    private ReadOnlyMemory<char> _unread;
    private bool _hasEnded;
    private bool _followsReturn;
    private long _number;

    public LineReader(Head head, Stream stream)
    {
        _stream = stream;
        _decoder = head.Encoding.GetDecoder();
        _chars = new char[head.Encoding.GetMaxCharCount(BlockSize)];
        _unread = _chars.AsMemory(0, _decoder.GetChars(head.Bytes, _chars, flush: false));
    }

    // A language and attributes may follow, but nothing that could be a transaction: that must not be dropped in silence.
    [GeneratedRegex("""^(?:`{3,}|~{3,})(?:\s*[a-zA-Z][\w+#.-]{0,31}(?:[\s,]+[a-zA-Z][\w-]{0,31}(?:="[^"]{0,80}"|=[\w.-]{1,80})?)*)?$""")]
    private static partial Regex Fence { get; }

    /// <summary>Whether a line is a comment, or the fence of a Markdown block that the input was copied from.</summary>
    public static bool IsRemark(ReadOnlySpan<char> line) => line.Trim() is ['#', ..] or ['/', '/', ..] || Fence.IsMatch(line.Trim());

    public Line? Peek() => _ahead.TryPeek(out var line) ? line : Ahead().FirstOrDefault();

    public Line? Take() => _ahead.TryDequeue(out var line) ? line : ReadLine();

    /// <summary>The lines to come. Each one looked at is held until it is taken, so the caller must bound how far it looks.</summary>
    public IEnumerable<Line> Ahead()
    {
        foreach (var line in _ahead)
        {
            yield return line;
        }

        while (ReadLine() is { } line)
        {
            _ahead.Enqueue(line);
            yield return line;
        }
    }

    private Line? ReadLine()
    {
        var text = new StringBuilder();
        bool isTooLong = false;
        int end = -1;
        while (end < 0 && Fill())
        {
            end = _unread.Span.IndexOfAny('\r', '\n');
            var piece = end < 0 ? _unread : _unread[..end];
            isTooLong |= text.Length + piece.Length > MaxLength;
            text.Append(isTooLong ? default : piece);
            _followsReturn = end >= 0 && _unread.Span[end] == '\r';
            _unread = end < 0 ? default : _unread[(end + 1)..];
        }

        // Files that were joined have a mark at the start of each. DOS ends one with Ctrl-Z.
        return end < 0 && text.Length == 0 ? null : new Line(++_number, isTooLong ? null : text.ToString().Trim('\uFEFF', '\u001a'));
    }

    private bool Fill()
    {
        while (true)
        {
            if (_followsReturn && !_unread.IsEmpty)
            {
                _unread = _unread.Span[0] == '\n' ? _unread[1..] : _unread;
                _followsReturn = false;
            }

            if (!_unread.IsEmpty || _hasEnded)
            {
                return !_unread.IsEmpty;
            }

            int read = _stream.Read(_bytes);
            _hasEnded = read == 0;
            _unread = _chars.AsMemory(0, _decoder.GetChars(_bytes.AsSpan(0, read), _chars, flush: _hasEnded));
        }
    }
}
