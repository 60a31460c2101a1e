using System.CommandLine;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

internal sealed class CheckCommand
{
    private readonly Option<uint?> _height = Usage.Number<uint>("--height", "The height of the block that the transaction would go into.");
    private readonly Option<ulong?> _chainId = Usage.Number<ulong>("--chain-id", "The chain's id, in place of the one in the parameters.");
    private readonly Option<ulong?> _gasPrice = Usage.Number<ulong>("--gas-price", "Check too that the fee limit covers the fee at this gas price.");
    private readonly Option<bool> _signatures = new("--signatures") { Description = "Check signatures and predicate owners too. Predicates are never run." };
    private readonly Option<bool> _balances = new("--balances") { Description = "Check too that the inputs cover the outputs and the fee limit." };
    private readonly Option<string> _parameters = new("--parameters")
    {
        Description = $"A node's chain_config.json, or its consensus parameters alone. The default is mainnet's, version {ConsensusParameters.MainnetVersion}.",
        HelpName = "FILE",
    };

    public static Command Create(Terminal terminal)
    {
        var check = new CheckCommand();
        check._height.Required = true;
        Option[] options = [check._height, check._parameters, check._signatures, check._balances, check._gasPrice, check._chainId];
        var command = new StreamCommand("check", "Print ok, or the first rule that is broken.", terminal, options);
        command.SetAction(parsed =>
        {
            if (check.LoadParameters(parsed, terminal) is { } parameters)
            {
                command.PrintEach(parsed, transaction => check.Verdict(transaction, parameters, parsed, terminal));
            }
        });
        return command;
    }

    private ConsensusParameters? LoadParameters(ParseResult parsed, Terminal terminal)
    {
        var parameters = ConsensusParameters.Mainnet;
        if (parsed.GetValue(_parameters) is { } path)
        {
            using var file = Sources.Open(path, out string problem);
            if (file is null || (parameters = ParametersFile.Read(file, out problem)) is null)
            {
                terminal.Report($"{path}: {problem}");
                return null;
            }
        }

        return parameters with { ChainId = parsed.GetValue(_chainId) ?? parameters.ChainId };
    }

    private string Verdict(Transaction transaction, ConsensusParameters parameters, ParseResult parsed, Terminal terminal)
    {
        var result = transaction.Check(parsed.GetValue(_height)!.Value, parameters);
        if ((result.IsValid ? FurtherError(result.Value, parsed) : result.Error) is { } error)
        {
            terminal.HasFailed = true;
            return error.ToString();
        }

        var passed = result.OrThrow();
        bool hasPredicates = transaction is IInputsField spender && spender.Inputs.Any(input => input is IPredicateField { Predicate.IsEmpty: false });
        string caveats = (parsed.GetValue(_signatures) ? "" : ", signatures not checked") + (hasPredicates ? ", predicates not run" : "");
        return transaction is Mint ? $"ok - id {passed.Id:0x}" : $"ok - id {passed.Id:0x}, gas {passed.Gas.Min} to {passed.Gas.Max}{caveats}";
    }

    private ValidityError? FurtherError(Checked<Transaction> passed, ParseResult parsed) =>
        (parsed.GetValue(_balances) ? passed.CheckBalances().Error : null)
        ?? (parsed.GetValue(_signatures) ? passed.CheckSignatures().Error : null)
        ?? (parsed.GetValue(_gasPrice) is { } gasPrice ? passed.CheckFee(gasPrice).Error : null);
}
