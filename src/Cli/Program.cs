using System.Text;

namespace FuelCodegen.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        // Console.Out flushes at every write. This one is flushed once a transaction.
        var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16);
        return Tool.Run(args, new Terminal(Console.OpenStandardInput(), output, Console.Error)
        {
            IsTyped = !Console.IsInputRedirected,
            ShowsColor = !Console.IsOutputRedirected && !IsSet("NO_COLOR") && Environment.GetEnvironmentVariable("TERM") != "dumb" && UnderstandsEscapes(),
        });
    }

    // The old Windows console prints escape sequences as they are. The terminals that replaced it announce themselves.
    private static bool UnderstandsEscapes() => !OperatingSystem.IsWindows() || IsSet("WT_SESSION") || IsSet("TERM_PROGRAM") || IsSet("TERM");

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));
}
