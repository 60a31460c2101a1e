using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>Splits a stream into transactions, whatever form they are in. Bad input gives entries with a problem, and never an exception.</summary>
internal static class EntryReader
{
    private const int MaxBinary = 256 * 1024 * 1024;
    private const int TagZeros = 7;

    public static IEnumerable<Entry> Read(Stream stream, bool isPostcard = false)
    {
        var head = new Head(stream);
        return head.IsCompressed ? [Entry.Bad("byte 0", "the input is compressed, so unpack it first")]
            : head.IsBinary ? ReadBinary(head, stream, isPostcard)
            : ReadText(new LineReader(head, stream), isPostcard);
    }

    /// <summary>The whole stream, or null if it is longer than the limit.</summary>
    public static ReadOnlyMemory<byte>? ReadAll(Head head, Stream stream, int limit)
    {
        using var all = new MemoryStream();
        all.Write(head.Bytes);
        byte[] block = new byte[64 * 1024];
        for (int read; (read = stream.Read(block)) > 0; all.Write(block, 0, read))
        {
            if (all.Length + read > limit)
            {
                return null;
            }
        }

        return all.GetBuffer().AsMemory(0, (int)all.Length);
    }

    private static IEnumerable<Entry> ReadText(LineReader lines, bool isPostcard)
    {
        var printout = new Printout(lines);
        while (lines.Take() is { } line)
        {
            foreach (var entry in ReadFrom(line))
            {
                yield return entry;
            }
        }

        IEnumerable<Entry> ReadFrom(Line line) =>
            line.Text is not { } text ? [Entry.Bad(Entry.Lines(line.Number, line.Number), $"the line is {LineReader.TooLong}")]
            : JsonLines.Starts(text) ? JsonLines.Read(line, text, lines)
            : HexText.Parse(text) switch
            {
                { IsBlank: true } => [],
                { Problem: not null, HasPrefix: false } when printout.Read(line, text) is { } entries => entries,
                var hex => [isPostcard ? PostcardEntries.ReadHex(line, hex, lines) : HexEntries.Read(line, hex, lines)],
            };
    }

    private static IEnumerable<Entry> ReadBinary(Head head, Stream stream, bool isPostcard)
    {
        if (ReadAll(head, stream, MaxBinary) is not { } all)
        {
            yield return Entry.Bad("byte 0", "the raw input is longer than the limit of 256 MiB");
            yield break;
        }

        for (int start = 0; start < all.Length;)
        {
            var rest = all[start..];
            var bytes = rest[..((isPostcard ? FollowedPostcard(rest.Span) : FollowedCanonical(rest.Span)) ?? rest.Length)];
            yield return new Entry($"transaction at byte {start}", bytes);
            start += bytes.Length;
        }
    }

    // What follows a transaction is another if it starts with a tag, and otherwise this one's trailing bytes.
    private static int? FollowedCanonical(ReadOnlySpan<byte> bytes) =>
        Canonical.TryDecode<Transaction>(bytes, out _, out int length, out _, DecodeOptions.Lenient)
        && bytes.Length > length + sizeof(ulong) && !bytes.Slice(length, TagZeros).ContainsAnyExcept((byte)0)
        && !OldFormats.IsOneWhole(bytes, length) ? length : null;

    private static int? FollowedPostcard(ReadOnlySpan<byte> bytes) =>
        PostcardEntries.LengthOf(bytes) is { } length && PostcardEntries.LengthOf(bytes[length..]) is not null ? length : null;
}
