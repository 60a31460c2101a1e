using System.CommandLine;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>The commands that print each transaction in another form.</summary>
internal static class ConvertCommands
{
    public static Command Decode(Terminal terminal)
    {
        var pretty = new Option<bool>("--pretty") { Description = "Indent the JSON." };
        var command = new StreamCommand("decode", "Print each transaction as one line of JSON.", terminal, pretty);
        command.SetAction(parsed => command.PrintEach(parsed, transaction => transaction.ToJson(parsed.GetValue(pretty))));
        return command;
    }

    public static Command Encode(Terminal terminal)
    {
        var command = new StreamCommand("encode", "Print each transaction as one line of 0x hex, from the JSON that decode prints.", terminal);
        command.SetAction(parsed => command.PrintEach(parsed, transaction => $"0x{Convert.ToHexStringLower(Canonical.Encode(transaction))}"));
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
