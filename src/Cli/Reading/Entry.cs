using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>One transaction's worth of input: its bytes, which may not decode.</summary>
/// <param name="Place">Where it was, such as "line 3".</param>
/// <param name="Problem">What is wrong with the text. Any bytes are then only fit to be shown.</param>
internal sealed record Entry(string Place, ReadOnlyMemory<byte> Bytes, string? Problem = null)
{
    /// <summary>
    /// Whether the form that it came in says that its bytes are canonical, whatever the command line says of bare bytes.
    /// </summary>
    public bool IsCanonical { get; init; }

    /// <summary>
    /// Whether it is a part that often has no transaction, so that its problem matters only if the whole input has none.
    /// </summary>
    public bool IsAside { get; init; }

    /// <summary>What its reader left out or read otherwise than its writer would.</summary>
    public string? Warning { get; init; }

    public static Entry Bad(string place, string problem) => new(place, default, problem);

    public static Entry Of(string place, Func<Transaction> read)
    {
        try
        {
            return new Entry(place, Canonical.Encode(read())) { IsCanonical = true };
        }
        catch (Exception error) when (error is JsonException or EncodeException)
        {
            return Bad(place, error.Message);
        }
    }

    /// <summary>An entry that is read from JSON. Whichever field a bech32 address stands in, the problem names it.</summary>
    public static Entry Of(string place, JsonElement json, Func<Transaction> read)
    {
        var entry = Of(place, read);
        return entry.Problem is { } problem && !problem.Contains("bech32", StringComparison.Ordinal) && HasBech32(json)
            ? entry with { Problem = $"{problem.TrimEnd('.')}; the JSON has {HexText.Bech32} where hex is due" }
            : entry;

        static bool HasBech32(JsonElement json) => HexText.IsBech32(json.Text()) || json.Children().Any(HasBech32);
    }

    public static string Lines(long first, long last) => first == last ? $"line {first}" : $"lines {first}-{last}";

    /// <summary>The place and the cause: the text's problem if it has one, and otherwise the error of its bytes.</summary>
    public string Describe(DecodeException? error) => $"{Place}: {Problem ?? error?.Message + Hint(Bytes.Span)}";

    /// <summary>What lenient decoding passes over in the bytes, if they decode and it passes over any.</summary>
    public string? DescribeIgnored()
    {
        var bytes = Bytes.Span;
        if (Problem is not null
            || !Canonical.TryDecode<Transaction>(bytes, out var transaction, out int end, out _, DecodeOptions.Lenient))
        {
            return null;
        }

        byte[] kept = Canonical.Encode(transaction);
        int first = bytes.CommonPrefixLength(kept), changed = 0;
        for (int index = first; index < Math.Min(end, kept.Length); index++)
        {
            changed += bytes[index] == kept[index] ? 0 : 1;
        }

        string?[] parts =
        [
            changed == 0 ? null : $"{Count(changed)} in padding or unused fields, the first at byte {first}",
            end == bytes.Length ? null : $"{Count(bytes.Length - end)} after the transaction, which ends at byte {end}",
        ];
        return parts is [null, null] ? null : $"--lenient ignored {string.Join(", and ", parts.OfType<string>())}{OldFormats.Hint(bytes)}";
    }

    public static string Count(int bytes) => bytes == 1 ? "1 byte" : $"{bytes} bytes";

    private static string Hint(ReadOnlySpan<byte> bytes) =>
        bytes.Length == TxId.Length && bytes[..4].ContainsAnyExcept((byte)0)
            ? "; 32 bytes may be a transaction's id, and this takes the transaction itself"
        : OldFormats.Hint(bytes) is { } old ? old
        : Canonical.TryValidate<Transaction>(bytes, out _, DecodeOptions.Lenient) ? "; a node accepts this, and so does --lenient"
        : PostcardEntries.IsExactlyOne(bytes) ? $"; it is a transaction in Postcard, which {InputOptions.FromPostcard} reads"
        : "";
}
