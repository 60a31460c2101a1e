using System.Text;
using CsCheck;
using FuelCodegen.Cli;

namespace FuelCodegen.Transactions.Tests;

public class InputTests
{
    private static readonly string One = Hex(Transfer);
    private static readonly string Two = Hex(Funded(TransactionBuilder.ForBlob(new byte[300])).Build());
    private static readonly string Json = Transfer.ToJson();

    private static readonly Dictionary<string, Func<string, string>> Forms = new()
    {
        ["no prefix"] = hex => hex[2..],
        ["upper case"] = hex => hex.ToUpperInvariant(),
        ["quotes and a comma"] = hex => $"  \"{hex}\",",
        ["curly quotes"] = hex => $"\u201c{hex}\u201d\u00a0",
        ["blank lines and CRLF"] = hex => $"\r\n \r\n{hex}\r\n\r",
        ["a mark on each line"] = hex => $"\uFEFF{hex}",
        ["PostgreSQL"] = hex => $" \\x{hex[2..]}",
        ["spaced bytes"] = hex => string.Join(' ', hex[2..].Chunk(2).Select(pair => new string(pair))),
        ["wrapped in quotes"] = hex => Wrap($"'{hex}'", 80),
        ["wrapped without a prefix"] = hex => Wrap(hex[2..], 64),
        ["a word a line"] = hex => Wrap(hex[2..], 16),
        ["JSON"] = hex => Decoded(hex).ToJson(),
        ["indented JSON"] = hex => Decoded(hex).ToJson(indented: true),
        ["a list of hex"] = hex => $"[\n  \"{hex}\"\n]",
        ["a list of JSON"] = hex => $"[\n{Decoded(hex).ToJson()}\n]",
        ["a list of bytes"] = hex => $"[{string.Join(", ", Convert.FromHexString(hex[2..]))}]",
        ["comments and a fence"] = hex => $"# one\n```json\n// two\n{Decoded(hex).ToJson(indented: true).Insert(1, " // a \" and a {")}\n```",
        ["a shell's fence"] = hex => $"```sh\n{hex}\n```",
        ["a fence of tildes"] = hex => $"~~~\n{Wrap(hex, 80)}\n~~~",
        ["a long fence with a title"] = hex => $"  ```` console title=\"a b\"\n  {hex}\n  ````",
        ["hex on the line of its fence"] = hex => $"```{hex}\n```",
        ["a line of a reply"] = hex => $"    \"rawPayload\": \"{hex}\",",
        ["GraphQL"] = Reply,
        ["wrapped GraphQL"] = hex => Wrap(Reply(hex), 80),
    };

    private static readonly Dictionary<string, Func<string, string>> AllForms = Forms.Concat(Pasted.Forms).ToDictionary();

    public static TheoryData<string> FormNames => [.. AllForms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Text_is_taken_as_people_have_it(string form)
    {
        Assert.Equal(Run.Printing(One, Two, One), Run.On(string.Join('\n', new[] { One, Two, One }.Select(AllForms[form])), "encode"));
        Assert.Equal(Run.Printing(One), Run.Of("encode", AllForms[form](One)));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Each_Unicode_encoding_is_read_with_or_without_its_mark(string name) => Assert.All(["", "\uFEFF"], mark =>
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(Run.Printing(One, One), Run.On(encoding.GetBytes($"{mark}{One}\r\n{Json}\r\n"), "encode"));
        Assert.Equal(17ul, ParametersFile.Read(new MemoryStream(encoding.GetBytes($"{mark}```json\r\n{ParametersTests.Json}\r\n```")), out _)?.ChainId);
    });

    [Fact]
    public void Raw_bytes_hold_transactions_in_a_row()
    {
        byte[] both = Convert.FromHexString(One[2..] + Two[2..]);

        Assert.Equal(Run.Printing(One, Two), Run.On(both, "encode"));
        Assert.Equal(
            Run.Printing(One, Two) with
            {
                Errors = "fuel-tx: standard input, transaction at byte 504: warning: " +
                    $"--lenient ignored 1 byte after the transaction, which ends at byte {both.Length - 504}\n",
            },
            Run.On([.. both, (byte)'\n'], "encode", "--lenient"));
        Assert.Contains("transaction at byte 504: At byte", Run.On([.. both, (byte)'\n'], "encode").Errors);
    }

    public static TheoryData<string, string> BadLines => new()
    {
        { One[..200], "needs" },
        { One[2..^16], "needs" },
        { One[..^1], "an odd number of hex digits" },
        { One + "0", "an odd number of hex digits" },
        { One + "00", "so does --lenient" },
        { "0x00zz", "character 5 is 'z'" },
        { "0x00\e[2J", "character 5 is U+001B" },
        { One[..20] + "...", "shortened for display" },
        { $"{One} {One}", "a line of its own" },
        { Convert.ToBase64String(Canonical.Encode(Transfer)), "base64" },
        { $"{Transfer.ComputeId(0)}", "may be a transaction's id" },
        { Json[..100], "cut short" },
        { Json[..(Json.IndexOf('[', StringComparison.Ordinal) + 1)], "cut short" },
        { "{\"type\": Script}", "bad JSON at line 2, column 10" },
        { "{\"type\": \"Script\"}", "lacks the field \"scriptGasLimit\"" },
        { "{\"data\": {\"transaction\": null}}", "has no rawPayload" },
        { "{\"errors\": [{\"message\": \"Bad\\u001b[2J\\nid\"}]}", "has an error: Bad\\u001b[2J\\u000aid" },
        { $"```sh {One}", "character 4 is 's'" },
        { "[0, 256]", "0 to 255" },
        { "Uint8Array(3) [ 0, 0, 256 ]", "0 to 255" },
        { "Uint8Array(192) [ 0, 0, 0, ... 189 more items ]", "shortened for display" },
        { "Uint8Array(192) [0, 0, 0, \u2026]", "shortened for display" },
        { "<Buffer 00 00 00 ... 189 more bytes>", "shortened for display" },
        { "Uint8Array(192) [ 0, 0, 0 ]", "said to have 192 bytes, and 3 are listed" },
        { "{ encodedTransaction: '0x0000'... 990 more characters }", "shortened for display" },
        { "ScriptTransactionRequest { maxFee: <BN: 0x1f4>, inputs: [] }", "JSON.stringify" },
        { "{\"query\": \"{ chain { name } }\"}", "request sends no transaction" },
        { "{\"variables\": {\"encodedTransaction\": 5}}", "encodedTransaction is not a string of hex" },
        { "data: {\"data\":null,\"errors\":[{\"message\":\"Too low\"}]}", "has an error: Too low" },
        { "data: {\"data\":{\"rawPayload\":", "cut short" },
        { $"id: {One}", "character 1 is 'i'" },
        { $"sent {One} {Reply(One)}", "character 1 is 's'" },
        { "{\"Script\": {\"body\": {}}}", "in Rust's JSON, " },
        { $"0x{Convert.ToHexString(Postcard.Encode<Transaction>(Transfer))}", "--from-postcard" },
        { "fuel1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqsx2mt2", "bech32" },
    };

    [Theory]
    [MemberData(nameof(BadLines))]
    public void A_bad_line_is_reported_with_its_number_and_cause_and_the_rest_go_on(string line, string cause) => Assert.All([One, One[2..], Json], good =>
    {
        var run = Run.On($"{good}\n{line}\n{good}\n{good}\n", "encode");

        Assert.Equal((Tool.BadInput, Run.Printing(One, One, One).Output), (run.Exit, run.Output));
        Assert.StartsWith("fuel-tx: standard input, line 2: ", run.Errors);
        Assert.Contains(cause, Assert.Single(run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    });

    [Fact]
    public void A_wrapped_transaction_that_is_cut_short_is_one_error()
    {
        var run = Run.On($"{Wrap(One[2..400], 64)}\n{Wrap(Two[2..], 64)}", "encode");

        Assert.Equal($"{Two}\n", run.Output);
        Assert.StartsWith("fuel-tx: standard input, lines 1-7: Inputs", run.Errors);
    }

    [Fact]
    public void Empty_and_compressed_input_is_named()
    {
        Assert.Equal(new Run(Tool.BadInput, "", "fuel-tx: standard input: there is no transaction in it\n"), Run.On("\r\n", "decode"));
        Assert.Contains("compressed", Run.On([0x1f, 0x8b, 8, 0], "decode").Errors);
    }

    [Fact]
    public void A_long_stream_is_read_only_a_block_ahead_of_what_is_handed_over()
    {
        using var stream = new MemoryStream(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat($"{One}\n", 2000))));
        int count = 0;
        foreach (var _ in EntryReader.Read(stream))
        {
            Assert.InRange(stream.Position - (++count * (One.Length + 1)), 0, 32 * 1024);
        }

        Assert.Equal(2000, count);
    }

    [Fact]
    public void Damaged_input_gives_a_result_or_a_message_and_never_an_exception()
    {
        byte[][] samples = [Canonical.Encode(Transfer), .. AllForms.Values.Select(form => Encoding.UTF8.GetBytes(form(One)))];
        string[][] commands = [["decode"], ["explain", "--lenient"], ["check", "--height", "0", "--signatures", "--balances"], ["diff", "-", One, "--lenient"]];
        var damage = Gen.Select(Gen.Int[0, 5000], Gen.OneOf(Gen.Byte, Gen.Char["0f{}[]\",\\\n"].Select(c => (byte)c))).Array[1, 3];
        var random = new PCG(1, 1);
        for (int round = 0; round < 1000; round++)
        {
            byte[] input = [.. samples[round % samples.Length]];
            Array.ForEach(damage.Generate(random, null, out _), edit => input[edit.Item1 % input.Length] = edit.Item2);
            var run = Run.On(input, commands[round % commands.Length]);

            Assert.InRange(run.Exit, Tool.Success, Tool.BadInput);
            Assert.NotEqual("", run.Output + run.Errors);
            Assert.DoesNotContain(run.Output + run.Errors, c => char.IsControl(c) && c != '\n');
        }
    }

    private static Transaction Decoded(string hex) => Canonical.Decode<Transaction>(Convert.FromHexString(hex[2..]));

    private static string Reply(string hex) => $$"""{"data":{"transactions":{"nodes":[{"id":"0x00","rawPayload":"{{hex}}"}]} } }""";

    private static string Wrap(string text, int width) => string.Join('\n', text.Chunk(width).Select(piece => new string(piece)));
}
