using System.CommandLine;
using System.CommandLine.Help;

namespace FuelCodegen.Cli;

/// <summary>The whole of fuel-tx, on whatever streams it is given.</summary>
internal static class Tool
{
    public const int Success = 0;
    public const int BadInput = 1;
    public const int BadUsage = 2;

    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        var root = new Command("fuel-tx", "Decode, encode, identify, check, explain and compare Fuel transactions.")
        {
            new HelpOption(),
            new VersionOption(),
            ConvertCommands.Decode(terminal),
            ConvertCommands.Encode(terminal),
            ConvertCommands.Id(terminal),
            CheckCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            DiffCommand.Create(terminal),
        };

        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
            {
                terminal.Warn(error.Message);
            }

            var command = parsed.CommandResult.Command;
            terminal.Warn(command == root
                ? $"The commands are {string.Join(", ", root.Subcommands.Select(known => known.Name))}. See fuel-tx --help."
                : $"See fuel-tx {command.Name} --help.");
            return BadUsage;
        }

        try
        {
            parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Output.Flush();
            return terminal.HasFailed ? BadInput : Success;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            terminal.Warn(error.Message);
            return BadInput;
        }
    }
}
