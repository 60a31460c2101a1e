using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>Reads consensus parameters in any of the text encodings that transactions may come in.</summary>
internal static class ParametersFile
{
    public static ConsensusParameters? Read(Stream stream, out string problem)
    {
        var head = new Head(stream);
        try
        {
            string? text = EntryReader.ReadAll(head, stream, LineReader.MaxLength) is { } bytes ? head.Encoding.GetString(bytes.Span).Trim('\uFEFF', '\u001a') : null;
            problem = head.IsCompressed ? "the file is compressed, so unpack it first"
                : text is null ? $"the file is {LineReader.TooLong}"
                : string.IsNullOrWhiteSpace(text) ? "the file is empty"
                : "";
            return problem.Length == 0 ? ConsensusParameters.Parse(text!) : null;
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            problem = error is JsonException json ? JsonEntries.Describe(json) : error.Message;
            return null;
        }
    }
}
