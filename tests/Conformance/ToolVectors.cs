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
        var isWarning = errors.ToLookup(error => error.Split(':')[2] == " warning", error => error.Split(':')[1]);
        Assert.Equal(isGood[false].Select(row => $" standard input, line {row.Index + 1}"), isWarning[false]);
        Assert.Equal(
            isGood[true].Where(row => row.Item.Text("hex") != row.Item.Text("reencoded"))
                .Select(row => $" standard input, line {row.Index + 1}"),
            isWarning[true]);
    }

    [VectorFact]
    public void Check_starts_its_line_with_the_nodes_verdict() => Vectors.Each("validity-tight.jsonl", row =>
    {
        var (output, _) = Run([row.Text("hex")], "check", "--height", $"{row.Number<uint>("blockHeight")}", "--parameters", Vectors.PathOf("consensus-parameters-tight.json"));
        Assert.Equal(row.Text("expected"), Assert.Single(output).Split(' ')[0]);
    });

    [VectorFact]
    public void Rusts_JSON_and_Postcard_are_read_and_printed()
    {
        var rows = Vectors.Rows("serde.jsonl").Where(row => row.Text("kind") == "transaction").ToList();
        string[] Column(string name) => [.. rows.Select(row => row.Text(name))];
        string[] hex = Column("hex"), json = Column("json"), postcard = Column("postcard");

        Assert.Equal(json, Run(hex, "decode", "--rust").Output);
        Assert.Equal(hex, Run(json, "encode").Output);
        Assert.Equal(hex, Run(Run(hex, "decode", "--rust", "--pretty").Output, "encode").Output);
        Assert.Equal(postcard, Run(hex, "encode", "--to-postcard").Output);
        Assert.Equal(hex, Run(postcard, "encode", "--from-postcard").Output);
        Assert.Equal(hex,
            Run(postcard.SelectMany(line => line[2..].Chunk(75)).Select(piece => new string(piece)), "encode", "--from-postcard").Output);
    }

    [VectorFact]
    public void A_format_from_before_mainnet_is_named_and_lenient_decoding_is_never_advised_or_silent() =>
        Assert.All(["third-party/old-format.jsonl", "legacy-2022.jsonl"], file => Vectors.Each(file, row =>
        {
            string error = Assert.Single(Run([row.Text("hex")], "id").Errors);

            Assert.Contains("before mainnet", error);
            Assert.DoesNotContain("--lenient", error);
            Assert.Contains("before mainnet", Assert.Single(Run([row.Text("hex")], "id", "--lenient").Errors));
        }));

    [VectorFact]
    public void A_real_transaction_with_trailing_bytes_or_a_lost_word_is_not_taken_for_an_old_one() =>
        Vectors.Each("third-party/real-transactions.jsonl", row =>
        {
            string hex = row.Text("hex");
            Assert.Contains("so does --lenient", Assert.Single(Run([hex + new string('0', 16)], "id").Errors));

            // The Mint of beta-5 is today's without its last word.
            bool isMint = Canonical.Decode<Transaction>(row.Bytes("hex")) is Mint;
            Assert.Equal(isMint, Assert.Single(Run([hex[..^16]], "id").Errors).Contains("before mainnet", StringComparison.Ordinal));
        });

    [VectorFact]
    public void Each_pasted_case_gives_the_result_at_its_top()
    {
        // Another set of vectors may come without cases.
        var cases = new DirectoryInfo(Vectors.PathOf("../cases"));
        Assert.All(cases.Exists ? cases.GetFiles("*.txt") : [], file =>
        {
            string[] lines = File.ReadAllLines(file.FullName);
            var (output, errors) = Run(lines, "id");
            if (lines.First(line => line.Contains("Right: ", StringComparison.Ordinal)).Split("Right: ")[1] is ['0', 'x', ..] right)
            {
                Assert.Equal([right[..66]], [.. output, .. errors]);
            }
            else
            {
                Assert.Empty(output);
                Assert.DoesNotContain("--lenient", Assert.Single(errors));
            }
        });
    }

    private static (string[] Output, string[] Errors) Run(IEnumerable<string> lines, params string[] args)
    {
        using StringWriter output = new(), errors = new();
        Tool.Run(args, new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', lines))), output, errors));
        return (Split(output), Split(errors));

        static string[] Split(StringWriter text) => text.ToString().Split(text.NewLine, StringSplitOptions.RemoveEmptyEntries);
    }
}
