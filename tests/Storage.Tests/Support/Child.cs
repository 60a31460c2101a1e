using System.Diagnostics;
using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.Storage.Tests;

/// <summary>This assembly run as a second process, which is killed on disposal.</summary>
internal sealed class Child(string role, string folder) : IDisposable
{
    private readonly Process _process = Process.Start(
        new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [typeof(Child).Assembly.Location, role, folder])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

    public static void Main(string[] args)
    {
        // Input ends when the test's process does, so no child outlives a test run that was itself killed.
        new Thread(() =>
        {
            Console.In.ReadToEnd();
            Environment.Exit(1);
        })
        { IsBackground = true }.Start();

        switch (args)
        {
            case [nameof(CrashTests.CommitForever), var path]:
                CrashTests.CommitForever(RocksDbStore.Open(path));
                break;
            case [nameof(CrashTests.MigrateSlowly), var path]:
                CrashTests.MigrateSlowly(RocksDbStore.Open(path));
                break;
            case [nameof(RocksDbTests.TryToOpen), var path]:
                RocksDbTests.TryToOpen(path);
                break;
            default:
                throw new ArgumentException("This assembly holds tests: run them with dotnet test.", nameof(args));
        }
    }

    public string ReadLine() => _process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The child process ended by itself.");

    /// <summary>Kills the process with no chance to clean up, and returns the whole lines that were not yet read.</summary>
    public string[] Kill()
    {
        _process.Kill();
        _process.WaitForExit();
        return _process.StandardOutput.ReadToEnd().Split('\n')[..^1];
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }
}
