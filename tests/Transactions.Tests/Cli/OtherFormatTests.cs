using FuelCodegen.Cli;

namespace FuelCodegen.Transactions.Tests;

/// <summary>Postcard, the formats from before mainnet, and what lenient decoding passes over.</summary>
public class OtherFormatTests
{
    private static readonly string One = Hex(Transfer);
    private static readonly byte[] Stored = Postcard.Encode<Transaction>(Transfer);
    private static readonly string StoredHex = $"0x{Convert.ToHexStringLower(Stored)}";

    [Fact]
    public void Postcard_is_read_by_a_flag_as_hex_a_list_or_raw_bytes()
    {
        string wrapped = string.Join('\n', StoredHex.Chunk(61).Select(piece => new string(piece)));
        string text =
            $"{StoredHex}\n{wrapped}\n{StoredHex[2..]}\n[{string.Join(", ", Stored)}]\n{{\"rawPayload\": \"{One}\"}}\n{Transfer.ToJson()}";

        Assert.Equal(Run.Printing(StoredHex), Run.Of("encode", "--to-postcard", One));
        Assert.Equal(Run.Printing([.. Enumerable.Repeat(One, 6)]), Run.On(text, "encode", "--from-postcard"));
        Assert.Equal(Run.Printing(One, One), Run.On([.. Stored, .. Stored], "encode", "--from-postcard"));
        Assert.Contains("identical", Run.Of("diff", "--from-postcard", StoredHex, Transfer.ToJson()).Output);
    }

    [Fact]
    public void Bytes_in_the_other_layout_than_was_asked_for_are_named()
    {
        Assert.Contains("which --from-postcard reads", Run.On(Stored, "id").Errors);
        Assert.Contains("leave out --from-postcard", Run.Of("id", "--from-postcard", One).Errors);
    }

    [Fact]
    public void A_line_of_Postcard_that_is_cut_short_does_not_take_the_next_along()
    {
        var run = Run.On($"{StoredHex[2..^10]}\n{StoredHex[2..]}\n{StoredHex[2..^2]}\n{StoredHex[2..]}", "encode", "--from-postcard");

        Assert.Equal(Run.Printing(One, One).Output, run.Output);
        Assert.Matches("^.*line 1: as Postcard.*\n.*line 3: as Postcard.*\n$", run.Errors);
    }

    [Fact]
    public void Lenient_decoding_warns_of_what_it_ignored()
    {
        byte[] bytes = [.. Canonical.Encode(Transfer), 1, 2];
        bytes[64] = 0xff;

        Assert.Equal(
            Run.Printing(One) with
            {
                Errors =
                    "fuel-tx: argument, line 1: warning: --lenient ignored 1 byte in padding or unused fields, the first at byte 64, " +
                    "and 2 bytes after the transaction, which ends at byte 504\n",
            },
            Run.Of("encode", "--lenient", Convert.ToHexString(bytes)));
        Assert.Equal(Run.Printing(One), Run.Of("encode", "--lenient", One));
        Assert.Contains("so does --lenient", Run.Of("encode", "--from-postcard", $"{StoredHex}00").Errors);
        Assert.Contains("ignored 1 byte after", Run.Of("encode", "--from-postcard", "--lenient", $"{StoredHex}00").Errors);
    }

    [Fact]
    public void A_Script_of_beta_3_whose_start_passes_for_one_of_today_is_named_as_old()
    {
        // Tag, gas price, gas limit, maturity, two lengths, three counts; a zero root, the script, a Contract input, and its output.
        ulong[] words =
            [0, 1, 70, 0, 4, 0, 1, 1, 0, .. new ulong[4], 0x24ul << 56, 1, .. Enumerable.Repeat(ulong.MaxValue, 19), 1, .. new ulong[9]];
        byte[] bytes = Convert.FromHexString(string.Concat(words.Select(word => $"{word:x16}")));

        Assert.All([bytes, System.Text.Encoding.ASCII.GetBytes(Convert.ToHexString(bytes))], input =>
        {
            var (strict, lenient) = (Run.On(input, "id"), Run.On(input, "id", "--lenient"));
            Assert.Equal((Tool.BadInput, "", Tool.Success), (strict.Exit, strict.Output, lenient.Exit));
            Assert.EndsWith("this may be a format from before mainnet, which nodes no longer read\n", strict.Errors);
            Assert.DoesNotContain("--lenient", strict.Errors);
            Assert.Matches("ignored 240 bytes after .* before mainnet", lenient.Errors);
        });
    }

    [Fact]
    public void Events_with_no_transaction_at_all_are_one_error() => Assert.Matches(
        "^fuel-tx: standard input, line 3: the GraphQL reply has no rawPayload.*\n$",
        Run.On("data:{\"data\":{}}\n\ndata:{\"data\":{}}\n", "id").Errors);

    [Fact]
    public void The_sample_payment_is_the_manuals() =>
        Assert.Contains($"TX={Run.Of("encode", Checkout.PathOf("samples/payment.hex")).Output.Trim()}\n",
            File.ReadAllText(Checkout.PathOf("docs/fuel-tx.md")));
}
