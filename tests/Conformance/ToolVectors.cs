using System.Text;
using FuelCodegen.Cli;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class ToolVectors
{
    [VectorFact]
    public void Decoding_and_encoding_gives_every_transaction_back_however_its_hex_is_laid_out()
    {
        string[] hex = [.. Vectors.Rows("transactions.jsonl").Select(row => row.Text("hex"))];
        var (json, _) = Run(hex, "decode", "--pretty");

        Assert.Equal(hex, Run(json, "encode").Output);
        Assert.Equal(hex, Run(hex.Select(line => line[2..]), "encode").Output);
        foreach (int width in new[] { 16, 60, 64, 75 })
        {
            Assert.Equal(hex, Run(hex.SelectMany(line => line[2..].Chunk(width)).Select(piece => new string(piece)), "encode").Output);
        }
    }

    [VectorFact]
    public void Each_edge_case_in_a_stream_is_decoded_or_reported_under_its_own_number()
    {
        var rows = Vectors.Rows("decode-edge.jsonl");
        var isGood = rows.Index().ToLookup(row => Canonical.TryValidate<Transaction>(row.Item.Bytes("hex"), out _, DecodeOptions.Lenient));
        var (output, errors) = Run(rows.Select(row => row.Text("hex")), "encode", "--lenient");

        Assert.Equal(isGood[true].Select(row => row.Item.Text("reencoded")), output);
        Assert.Equal(isGood[false].Select(row => $" standard input, line {row.Index + 1}"), errors.Select(error => error.Split(':')[1]));
    }

    [VectorFact]
    public void Check_starts_its_line_with_the_nodes_verdict() => Vectors.Each("validity-tight.jsonl", row =>
    {
        var (output, _) = Run([row.Text("hex")], "check", "--height", $"{row.Number<uint>("blockHeight")}", "--parameters", Vectors.PathOf("consensus-parameters-tight.json"));
        Assert.Equal(row.Text("expected"), Assert.Single(output).Split(' ')[0]);
    });

    private static (string[] Output, string[] Errors) Run(IEnumerable<string> lines, params string[] args)
    {
        using StringWriter output = new(), errors = new();
        Tool.Run(args, new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', lines))), output, errors));
        return (Split(output), Split(errors));

        static string[] Split(StringWriter text) => text.ToString().Split(text.NewLine, StringSplitOptions.RemoveEmptyEntries);
    }
}
