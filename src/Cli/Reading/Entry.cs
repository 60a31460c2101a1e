using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>One transaction's worth of input: its bytes, which may not decode.</summary>
/// <param name="Place">Where it was, such as "line 3".</param>
/// <param name="Problem">What is wrong with the text. Any bytes are then only fit to be shown.</param>
internal sealed record Entry(string Place, ReadOnlyMemory<byte> Bytes, string? Problem = null)
{
    public static Entry Bad(string place, string problem) => new(place, default, problem);

    public static string Lines(long first, long last) => first == last ? $"line {first}" : $"lines {first}-{last}";

    /// <summary>The place and the cause: the text's problem if it has one, and otherwise the error of its bytes.</summary>
    public string Describe(DecodeException? error) => $"{Place}: {Problem ?? error?.Message + Hint()}";

    private string Hint() =>
        Bytes.Length == TxId.Length && Bytes.Span[..4].ContainsAnyExcept((byte)0) ? "; 32 bytes may be a transaction's id, and this takes the transaction itself"
        : Canonical.TryValidate<Transaction>(Bytes.Span, out _, DecodeOptions.Lenient) ? "; a node accepts this, and so does --lenient"
        : "";
}
