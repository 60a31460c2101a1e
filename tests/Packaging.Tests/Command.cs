using System.Diagnostics;

namespace FuelCodegen.Packaging.Tests;

/// <summary>A program that has run to its end.</summary>
internal sealed record Command(int ExitCode, string Output)
{
    public static Command Dotnet(string folder, params string[] arguments) => Run("dotnet", folder, arguments);

    public static Command Run(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

        // A build node that outlived the command would keep its output open, and what the test's own build set is not the user's.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";

        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(15)))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        return new Command(process.ExitCode, output.Result + errors.Result);
    }

    /// <summary>The output of a command that must succeed without a warning.</summary>
    public string Succeeded()
    {
        Assert.True(ExitCode == 0 && !Output.Contains(": warning ", StringComparison.Ordinal), Output);
        return Output;
    }
}
