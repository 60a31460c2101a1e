using System.Text.RegularExpressions;
using FuelCodegen.Cli;

namespace FuelCodegen.Transactions.Tests;

public sealed partial class CommandTests : IDisposable
{
    private static readonly string One = Hex(Transfer);

    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Fact]
    public void Decode_and_id_print_a_line_for_each_argument_file_or_line()
    {
        File.WriteAllText(_file, One);

        Assert.Equal(Run.Printing(Transfer.ToJson(), Transfer.ToJson(), Transfer.ToJson()), Run.On(One, "decode", One, _file, "-"));
        Assert.Equal(Run.Printing(Transfer.ToJson(indented: true)), Run.Of("decode", "--pretty", One));
        Assert.Equal(Run.Printing($"{Transfer.ComputeId(9889):0x}"), Run.Of("id", One));
        Assert.Equal(Run.Printing($"{Transfer.ComputeId(ulong.MaxValue):0x}"), Run.Of("id", One, "--chain-id", $"{ulong.MaxValue}"));
    }

    [Theory]
    [InlineData("ok", "--signatures --balances --gas-price 1")]
    [InlineData("ok", "--chain-id 1")]
    [InlineData("InputInvalidSignature", "--chain-id 1 --signatures")]
    [InlineData("InsufficientMaxFee", "--gas-price 1000000")]
    public void Check_starts_its_line_with_the_verdict(string verdict, string options)
    {
        var run = Run.Of(["check", "--height", "1", One, .. options.Split(' ')]);
        Assert.Equal((verdict == "ok" ? Tool.Success : Tool.BadInput, verdict, ""), (run.Exit, run.Output.Split(' ')[0], run.Errors));
    }

    [Fact]
    public void Check_says_what_it_left_unchecked()
    {
        string overdrawn = Hex(Funded(TransactionBuilder.ForScript()).AddPredicateCoin(Utxo(1), 0, Base, [1]).WithMaxFee(5000).Build());

        Assert.EndsWith("signatures not checked, predicates not run\n", Run.Of("check", "--height=1", overdrawn).Output);
        Assert.StartsWith("InsufficientFeeAmount ", Run.Of("check", "--height=1", "--balances", overdrawn).Output);
    }

    [Fact]
    public void Check_takes_its_limits_from_a_file_or_says_why_it_cannot()
    {
        string[] args = ["check", "--height", "1", "--parameters", _file, One];
        Assert.Equal(new Run(Tool.BadInput, "", $"fuel-tx: {_file}: the file is empty\n"), Run.Of(args));

        File.WriteAllText(_file, ParametersTests.Json);
        Assert.StartsWith("TransactionOutputsMax ", Run.Of(args).Output);

        File.WriteAllText(_file, ParametersTests.Json.Replace("V7", "V9", StringComparison.Ordinal));
        Assert.Contains("unsupported version \"V9\"", Run.Of(args).Errors);
    }

    [Fact]
    public void Explain_prints_the_dump_and_colours_it_only_when_asked_or_on_a_terminal()
    {
        var plain = Run.Of("explain", One);
        string coloured = Run.Of("explain", "--color", "always", One).Output;

        Assert.Equal(Canonical.Dump<Transaction>(Transfer), plain.Output);
        Assert.NotEqual(plain.Output, coloured);
        Assert.Equal(plain.Output, Colour().Replace(coloured, ""));
    }

    [Fact]
    public void Explain_goes_as_far_as_it_gets_and_then_gives_the_cause()
    {
        var run = Run.Of("explain", One[..^16]);

        Assert.Equal(Tool.BadInput, run.Exit);
        Assert.Contains("Outputs[1].AssetId", run.Output);
        Assert.Contains("Witnesses[0].Data at byte", run.Output.TrimEnd().Split('\n')[^1]);
        Assert.StartsWith("fuel-tx: argument, line 1: Witnesses[0].Data at byte", run.Errors);
        Assert.Contains("Outputs[1].AssetId", Run.Of("explain", One[..^1]).Output);
    }

    [Fact]
    public void Diff_pairs_fields_by_path_and_says_what_each_does_to_the_id()
    {
        var other = Transfer with
        {
            Policies = new() { Tip = 1, MaxFee = 100 },
            Outputs = [Transfer.Outputs[0], new Output.Change(Alice.Address, 7, Base), new Output.Variable(default, 0, default)],
        };

        Assert.Equal(
            Run.Printing($"""
                Policies: changes the id
                  A     64  MaxFee
                  B     64  Tip, MaxFee
                Outputs (count): changes the id
                  A     80  2
                  B     80  3
                Policies.Tip: changes the id
                  A      -  absent
                  B     96  1
                Outputs[1].Amount: not in the id
                  A    392  0
                  B    400  7
                Outputs[2] (tag): changes the id
                  A      -  absent
                  B    440  Variable
                The id differs: A is {Transfer.ComputeId(9889):0x}, B is {other.ComputeId(9889):0x}
                """),
            Run.Of("diff", One, Hex(other)));
    }

    [Fact]
    public void Diff_finds_what_only_the_bytes_show()
    {
        byte[] bytes = Canonical.Encode(Transfer);
        bytes[^1] ^= 1;
        bytes[Transfer.InputsOffsetAt(0) + Input.Coin.Offsets.WitnessIndex] = 0xff;
        bytes[Transfer.InputsOffsetAt(0) + Input.Coin.Offsets.PredicateGasUsed] = 1;
        string output = Run.Of("diff", "--lenient", One, Convert.ToHexString([.. bytes, 0])).Output;

        Assert.Equal(
            ["Inputs[0].WitnessIndex", "Inputs[0].PredicateGasUsed", "Witnesses[0].Data", "(trailing)"],
            output.Split('\n').Where(line => line.EndsWith(": not in the id", StringComparison.Ordinal)).Select(line => line.Split(':')[0]));
        Assert.Contains("at offset 240: ff00000000000000", output);
        Assert.Contains("at offset 496: ", output);
        Assert.Contains("The id is the same", output);
    }

    [Fact]
    public void Diff_compares_bad_bytes_as_far_as_they_go_and_reports_a_missing_partner()
    {
        var cut = Run.Of("diff", One, Hex(Transfer with { ScriptGasLimit = 1 })[..^16]);

        Assert.Equal((Tool.BadInput, "ScriptGasLimit: changes the id\n  A      8  0\n  B      8  1\n"), (cut.Exit, cut.Output));
        Assert.StartsWith("fuel-tx: B: argument, line 1: Witnesses", cut.Errors);
        Assert.Contains("line 2: B has no transaction left", Run.On($"{One}\n{One}", "diff", "-", One).Errors);
        Assert.StartsWith("The transactions are identical", Run.Of("diff", One, Transfer.ToJson()).Output);
    }

    [Theory]
    [InlineData("", "The commands are decode")]
    [InlineData("deocde", "deocde")]
    [InlineData("decode --prety", "There is no option '--prety'.")]
    [InlineData("check", "--height")]
    [InlineData("check --height", "--height")]
    [InlineData("check --height 4294967296", "from 0 to 4294967295")]
    [InlineData("id --chain-id -1", "--chain-id takes a whole number")]
    [InlineData("explain --color red", "red")]
    [InlineData("diff 00", "diff")]
    [InlineData("diff - -", "Only one of A and B")]
    public void Bad_usage_exits_with_2_and_names_the_cause(string args, string cause)
    {
        var run = Run.Of(args.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((Tool.BadUsage, ""), (run.Exit, run.Output));
        Assert.Contains(cause, run.Errors);
    }

    [Theory]
    [InlineData("--help", "explain")]
    [InlineData("--version", ".")]
    [InlineData("check --help", "--signatures")]
    public void Help_exits_with_0(string args, string text)
    {
        var run = Run.Of(args.Split(' '));

        Assert.Equal(Tool.Success, run.Exit);
        Assert.Contains(text, run.Output);
    }

    [Fact]
    public void A_missing_file_or_a_folder_is_named_and_the_rest_go_on() => Assert.Equal(
        new Run(Tool.BadInput, $"{One}\n", "fuel-tx: 0xabc.txt: there is no such file\nfuel-tx: .: this is a folder, not a file\n"),
        Run.Of("encode", "0xabc.txt", ".", One));

    [Fact]
    public void The_manuals_examples_are_what_the_tool_prints()
    {
        string manual = File.ReadAllText(Checkout.PathOf("docs/fuel-tx.md"));
        var variables = Variable().Matches(manual).ToDictionary(variable => $"${variable.Groups["name"]}", variable => variable.Groups["value"].Value);
        var examples = Example().Matches(manual);

        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            var run = Run.Of([.. example.Groups["args"].Value.Split(' ').Select(arg => variables.GetValueOrDefault(arg, arg))]);
            Assert.Equal(example.Groups["output"].Value, run.Output + run.Errors);
        });
    }

    [GeneratedRegex(@"\e\[\d+m")]
    private static partial Regex Colour();

    [GeneratedRegex(@"^\$ (?<name>\w+)=(?<value>.*)", RegexOptions.Multiline)]
    private static partial Regex Variable();

    [GeneratedRegex(@"^\$ fuel-tx (?<args>.*)\n(?<output>([^$`].*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Example();
}
