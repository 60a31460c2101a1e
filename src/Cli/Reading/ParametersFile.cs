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
            string? text = EntryReader.ReadAll(head, stream, LineReader.MaxLength) is { } bytes ? WithoutRemarks(head.Encoding.GetString(bytes.Span)) : null;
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

    // The lines stay, so that an error's line number is still right.
    private static string WithoutRemarks(string text) =>
        string.Join('\n', text.Trim('\uFEFF', '\u001a').Split(["\r\n", "\r", "\n"], StringSplitOptions.None).Select(line => LineReader.IsRemark(line) ? "" : line));
}
