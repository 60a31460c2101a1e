using System.CommandLine;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>The commands that print each transaction in another form.</summary>
internal static class ConvertCommands
{
    public static Command Decode(Terminal terminal)
    {
        var pretty = new Option<bool>("--pretty") { Description = "Indent the JSON." };
        var rust = new Option<bool>("--rust") { Description = "Print Rust's serde JSON, which forc submit reads." };
        var command = new StreamCommand("decode", "Print each transaction as one line of JSON.", terminal, pretty, rust);
        command.SetAction(parsed => command.PrintEach(parsed, transaction =>
            parsed.GetValue(rust) ? transaction.ToSerdeJson(parsed.GetValue(pretty)) : transaction.ToJson(parsed.GetValue(pretty))));
        return command;
    }

    public static Command Encode(Terminal terminal)
    {
        var postcard = new Option<bool>("--to-postcard") { Description = "Print Postcard, in place of the canonical bytes." };
        var command = new StreamCommand("encode", "Print each transaction as one line of 0x hex.", terminal, postcard);
        command.SetAction(parsed => command.PrintEach(parsed, transaction =>
            $"0x{Convert.ToHexStringLower(parsed.GetValue(postcard) ? Postcard.Encode(transaction) : Canonical.Encode(transaction))}"));
        return command;
    }

    public static Command Id(Terminal terminal)
    {
        var chainId = Usage.ChainId();
        var command = new StreamCommand("id", "Print each transaction's id.", terminal, chainId);
        command.SetAction(parsed => command.PrintEach(parsed, transaction => transaction.ComputeId(parsed.GetValue(chainId) ?? ConsensusParameters.Mainnet.ChainId).ToString("0x")));
        return command;
    }
}
