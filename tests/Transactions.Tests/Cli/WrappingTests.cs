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

    private static void AssertOneError(string start, Run run) =>
        Assert.StartsWith($"fuel-tx: standard input, {start}", Assert.Single(run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));

    private static string Wrap(string text, int width) => string.Join('\n', text.Chunk(width).Select(piece => new string(piece)));
}
