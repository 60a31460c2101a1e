using FuelCodegen.Cli;

namespace FuelCodegen.Transactions.Tests;

/// <summary>Where one transaction ends, when a line of it could pass for another.</summary>
public class WrappingTests
{
    private static readonly string Empty = new('0', 192);
    private static readonly string One = Hex(Transfer);

    // Among their lines are an empty Script, at 192 columns, and an empty Blob, at 160.
    private static readonly Transaction[] MostlyZeros =
    [
        new Mint(new TxPointer(1, 0), default, default, 0, default, 0),
        Canonical.Decode<Transaction>(Convert.FromHexString($"{Empty[..96]}{400:x16}{Empty[..80]}{new string('0', 800)}")),
        Canonical.Decode<Transaction>(Convert.FromHexString($"{Empty[..96]}{96:x16}{Empty[..80]}{Empty}")),
        Canonical.Decode<Transaction>(Convert.FromHexString($"{Empty[..96]}{144:x16}{Empty[..80]}{Empty[..128]}{5:x16}{Empty[..144]}")),
        Transfer,
    ];

    [Theory]
    [InlineData("", "")]
    [InlineData("0x", "")]
    [InlineData("", "0x")]
    public void Hex_with_many_zeros_is_read_at_any_width(string wrappedPrefix, string addedPrefix) => Assert.All(Enumerable.Range(16, 400), width => Assert.Equal(
        Run.Printing([.. MostlyZeros.Select(Hex)]),
        Run.On(string.Join('\n', MostlyZeros.Select(transaction => addedPrefix + Wrap(wrappedPrefix + Hex(transaction)[2..], width))), "encode")));

    [Fact]
    public void Whole_lines_that_do_not_complete_a_cut_one_are_read_by_themselves()
    {
        var run = Run.On($"{Hex(MostlyZeros[1])[2..194]}\n{Empty}\n{Empty}\n{One[2..]}", "encode");

        Assert.Equal(Run.Printing($"0x{Empty}", $"0x{Empty}", One).Output, run.Output);
        AssertOneError("line 1: ", run);
    }

    [Fact]
    public void A_line_that_claims_a_huge_length_is_given_up_on_within_a_bounded_lookahead()
    {
        string cut = $"{Empty[..96]}{50_000_000:x16}{Empty[..80]}\n";
        using var stream = new MemoryStream(System.Text.Encoding.ASCII.GetBytes(cut + string.Concat(Enumerable.Repeat($"{Empty}\n", 10_000))));
        long[] positions = [.. EntryReader.Read(stream).Select(_ => stream.Position)];

        Assert.Equal(10_001, positions.Length);
        Assert.InRange(positions[0], 0, 600 * 1024);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n\r\n")]
    [InlineData(" // a note\n// and another\n")]
    public void JSON_may_break_its_lines_between_any_tokens(string lineBreak)
    {
        string json = $$"""[{{Transfer.ToJson()}},{"data":{"transaction":{"rawPayload":"{{One}}"}""" + "}}]";
        var random = new Random(1);

        // Comments are no part of JSON, and the parser takes none between a name and its colon.
        string marks = lineBreak.Contains('/', StringComparison.Ordinal) ? "{}[]," : "{}[],:";
        for (int round = 0; round < 300; round++)
        {
            // No string here holds any of these characters.
            string broken = string.Concat(json.Select(c => marks.Contains(c, StringComparison.Ordinal) ? $"{Maybe()}{c}{Maybe()}" : $"{c}"));
            Assert.Equal(Run.Printing(One, One, One, One), Run.On($"{broken}\n{broken}", "encode"));
        }

        string Maybe() => random.Next(8) == 0 ? lineBreak : "";
    }

    [Theory]
    [InlineData("[\n{", "}\n]")]
    [InlineData("[\n{", "}]")]
    [InlineData("[\n\n{", "}\n\n  ]")]
    public void A_line_inside_JSON_may_be_a_whole_object(string open, string close)
    {
        string json = Transfer.ToJson().Replace("[{", open, StringComparison.Ordinal).Replace("}]", close, StringComparison.Ordinal);

        Assert.Equal(Run.Printing(One, One), Run.On($"{json}\n{json}", "encode"));
    }

    [Fact]
    public void JSON_may_be_wrapped_at_any_width_even_inside_a_number()
    {
        Transaction[] all = [.. MostlyZeros, new Mint(new TxPointer(1_234_567, 15_759), default, default, 0, default, 0)];
        string bytes = $"[{string.Join(',', Canonical.Encode(Transfer))}]";
        string reply = $$"""{"rawPayload":"{{Hex(MostlyZeros[1])}}","status":null,"more":false}""";
        string[] documents = [.. all.Select(transaction => transaction.ToJson()), bytes, reply];

        Assert.All(Enumerable.Range(1, 300), width => Assert.Equal(
            Run.Printing([.. all.Select(Hex), One, Hex(MostlyZeros[1])]),
            Run.On(string.Join('\n', documents.Select(document => Wrap(document, width))), "encode")));
    }

    [Fact]
    public void Numbers_with_no_comma_between_their_lines_are_not_joined() => AssertOneError("lines 1-3: bad JSON at line 3", Run.On("[0, 0,\n1\n2]", "encode"));

    [Fact]
    public void A_list_that_is_never_closed_does_not_take_the_next_line_along()
    {
        var run = Run.On($"[\n{Transfer.ToJson()}\n{Transfer.ToJson()}", "encode");

        Assert.Equal(Run.Printing(One, One).Output, run.Output);
        AssertOneError("line 1: the JSON is cut short", run);
    }

    private static void AssertOneError(string start, Run run) =>
        Assert.StartsWith($"fuel-tx: standard input, {start}", Assert.Single(run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));

    private static string Wrap(string text, int width) => string.Join('\n', text.Chunk(width).Select(piece => new string(piece)));
}
