using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>Splits a stream into transactions, whatever form they are in. Bad input gives entries with a problem, and never an exception.</summary>
internal static class EntryReader
{
    private const int MaxBinary = 256 * 1024 * 1024;
    private const int TagZeros = 7;

    public static IEnumerable<Entry> Read(Stream stream)
    {
        var head = new Head(stream);
        return head.IsCompressed ? [Entry.Bad("byte 0", "the input is compressed, so unpack it first")]
            : head.IsBinary ? ReadBinary(head, stream)
            : ReadText(new LineReader(head, stream));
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

    private static IEnumerable<Entry> ReadText(LineReader lines)
    {
        while (lines.Take() is { } line)
        {
            if (line.Text is not { } text)
            {
                yield return Entry.Bad(Entry.Lines(line.Number, line.Number), $"the line is {LineReader.TooLong}");
            }
            else if (JsonLines.Starts(text))
            {
                foreach (var entry in JsonLines.Read(line, text, lines))
                {
                    yield return entry;
                }
            }
            else if (HexText.Parse(text) is { IsBlank: false } hex)
            {
                yield return HexEntries.Read(line, hex, lines);
            }
        }
    }

    private static IEnumerable<Entry> ReadBinary(Head head, Stream stream)
    {
        if (ReadAll(head, stream, MaxBinary) is not { } all)
        {
            yield return Entry.Bad("byte 0", "the raw input is longer than the limit of 256 MiB");
            yield break;
        }

        for (int start = 0; start < all.Length;)
        {
            // What follows a transaction is another if it starts with a tag, and otherwise this one's trailing bytes.
            var rest = all[start..];
            bool isFollowed = Canonical.TryDecode<Transaction>(rest.Span, out _, out int length, out _, DecodeOptions.Lenient)
                && rest.Length > length + sizeof(ulong) && !rest.Span.Slice(length, TagZeros).ContainsAnyExcept((byte)0);
            var bytes = isFollowed ? rest[..length] : rest;
            yield return new Entry($"transaction at byte {start}", bytes);
            start += bytes.Length;
        }
    }
}
