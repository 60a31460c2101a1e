namespace FuelCodegen.Cli;

/// <summary>One transaction's worth of input: its bytes, which may not decode, or why there are none.</summary>
/// <param name="Place">Where it was, such as "line 3".</param>
internal sealed record Entry(string Place, ReadOnlyMemory<byte> Bytes, string? Problem = null)
{
    public static Entry Bad(string place, string problem) => new(place, default, problem);

    public static string Lines(long first, long last) => first == last ? $"line {first}" : $"lines {first}-{last}";
}
