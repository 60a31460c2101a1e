using System.CommandLine;
using System.Globalization;
using System.Numerics;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>The options and arguments that several commands take.</summary>
internal static class Usage
{
    public const string InputForms = "Hex, JSON or a printed array, a file of those or of raw bytes, or - for standard input.";

    public static Option<ulong?> ChainId() => Number<ulong>("--chain-id", $"The chain's id. The default is mainnet's, {ConsensusParameters.Mainnet.ChainId}.");

    public static Option<string> Color() =>
        new Option<string>("--color") { Description = "When to colour the output. The default is on a terminal." }.AcceptOnlyFromAmong("auto", "always", "never");

    public static Option<T?> Number<T>(string name, string description)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> => new(name)
        {
            Description = description,
            HelpName = "N",
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                if (T.TryParse(result.Tokens[0].Value, NumberStyles.Integer, CultureInfo.InvariantCulture, out T value))
                {
                    return value;
                }

                result.AddError($"{name} takes a whole number from 0 to {T.MaxValue}, not '{result.Tokens[0].Value}'.");
                return null;
            },
        };

    /// <summary>The parser takes an option that it does not know for an argument, which would then be looked for as a file.</summary>
    public static Argument<T> NotAnOption<T>(this Argument<T> argument)
    {
        argument.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => token.Value is ['-', _, ..] && !File.Exists(token.Value)))
            {
                result.AddError($"There is no option '{token.Value}'.");
            }
        });
        return argument;
    }
}
