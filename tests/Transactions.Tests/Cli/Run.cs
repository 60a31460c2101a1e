using System.Text;
using FuelCodegen.Cli;

namespace FuelCodegen.Transactions.Tests;

/// <summary>One run of fuel-tx, in this process.</summary>
internal sealed record Run(int Exit, string Output, string Errors)
{
    public static Run Of(params string[] args) => On("", args);

    public static Run On(string input, params string[] args) => On(Encoding.UTF8.GetBytes(input), args);

    public static Run On(byte[] input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        int exit = Tool.Run(args, new Terminal(new MemoryStream(input), output, errors));
        return new Run(exit, output.ToString(), errors.ToString());
    }

    public static Run Printing(params string[] lines) => new(Tool.Success, string.Concat(lines.Select(line => $"{line}\n")), "");
}
