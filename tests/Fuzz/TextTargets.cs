using System.Text;
using System.Text.Json;
using FuelCodegen.Cli;
using FuelCodegen.Transactions;
using FuelCodegen.Transactions.Tests;

namespace FuelCodegen.Fuzz;

/// <summary>What reads text: the JSON reader, and fuel-tx.</summary>
internal static class TextTargets
{
    public static Target Json => new("json", JsonSeeds, input =>
    {
        Transaction? transaction;
        try
        {
            transaction = JsonSerializer.Deserialize<Transaction>(input);
        }
        catch (JsonException)
        {
            return;
        }

        Target.Require(JsonSerializer.Deserialize<Transaction>(JsonSerializer.Serialize(transaction)) == transaction, "what is read round-trips as JSON");
        Target.Require(transaction is null || Canonical.Decode<Transaction>(Canonical.Encode(transaction)) == transaction, "what is read round-trips as bytes");
    });

    public static Target Tool => new("fuel-tx", ToolSeeds, input =>
    {
        string decoded = Run(input, "decode");
        if (decoded.Length > 0)
        {
            Target.Require(Run(Encoding.UTF8.GetBytes(Run(Encoding.UTF8.GetBytes(decoded), "encode")), "decode") == decoded, "decode and encode undo each other");
            Run(input, "check", "--height", "1", "--signatures");
        }

        Run(input, "encode");
        Run(input, "decode", "--from-postcard", "--rust");
        Run(input, "explain", "--lenient");
    });

    private static IEnumerable<byte[]> JsonSeeds() => Seeds.Transactions.Select(transaction => JsonSerializer.SerializeToUtf8Bytes(transaction));

    private static IEnumerable<byte[]> ToolSeeds()
    {
        string[] hex = [.. Seeds.Transactions.Select(transaction => Convert.ToHexStringLower(Canonical.Encode(transaction)))];
        return
        [
            .. hex.Select(line => Encoding.UTF8.GetBytes($"0x{line}\n")),
            Encoding.UTF8.GetBytes($"\uFEFF\"{hex[2]}\"\r\n\r\n{string.Join("\n", hex[2].Chunk(64).Select(piece => new string(piece)))}"),
            Encoding.Unicode.GetBytes($"\uFEFF{hex[2]}\r\n"),
            Encoding.UTF8.GetBytes($$"""{"data": {"transaction": {"rawPayload": "0x{{hex[2]}}"} } }"""),
            Canonical.Encode(Seeds.Script),
            Postcard.Encode<Transaction>(Seeds.Script),
            JsonSeeds().Last(),
            .. Pasted.Forms.Values.Select(form => Encoding.UTF8.GetBytes(form($"0x{hex[2]}"))),
        ];
    }

    private static string Run(byte[] input, params string[] arguments)
    {
        var (output, errors) = (new StringWriter(), new StringWriter());
        int exitCode = Cli.Tool.Run(arguments, new Terminal(new MemoryStream(input), output, errors));
        Target.Require(exitCode is 0 or 1, "input is never bad usage");
        Target.Require(!$"{output}{errors}".Any(c => char.IsControl(c) && c is not ('\n' or '\r')), "no control character reaches the terminal");
        return output.ToString();
    }
}
