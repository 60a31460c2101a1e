using System.Diagnostics;
using System.Globalization;
using FuelCodegen.Storage;
using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.GasPrice.Tests;

public sealed class CrashTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("gas-price-");

    /// <summary>The process to be killed: it follows a growing chain on RocksDB, and prints each height that is published.</summary>
    private static async Task Main(string[] args)
    {
        // Input ends when the test's process does, so this one cannot outlive it.
        var parentGone = Task.Run(Console.In.ReadToEnd);
        var chain = new TestChain(uint.Parse(args[1], CultureInfo.InvariantCulture));
        await using var node = await TestNode.StartAsync(chain, null, configure: options => options.GasPriceDbPath = args[0]);
        while (!parentGone.IsCompleted)
        {
            Console.WriteLine((await node.GrowToAsync(chain.Height + 1)).Height);
        }
    }

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task Killing_the_process_loses_no_committed_block()
    {
        uint stored = 0;
        for (int round = 0; round < 4; round++)
        {
            uint published = await RunAndKillAsync(stored, blocks: 5 + (round * 7));
            using (var database = Database.Open(RocksDbStore.Open(_folder.FullName), GasPriceTables.Schema))
            {
                stored = (uint)database.Height!.Value;
                Assert.InRange(stored, published, published + 1);
                Assert.Equal((int)stored, database.Scan(2).Count());
            }

            // This chain holds no blocks, so the price can only have come from the disk.
            await using var node = await TestNode.StartAsync(new TestChain(stored) { Read = _ => null }, null, configure: options => options.GasPriceDbPath = _folder.FullName);
            Assert.Equal(TestNode.Expected(0, stored), node.Producer.Status);
        }
    }

    private async Task<uint> RunAndKillAsync(uint from, int blocks)
    {
        string[] arguments = [typeof(CrashTests).Assembly.Location, _folder.FullName, $"{from}"];
        using var child = Process.Start(new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

        string line = "";
        for (int i = 0; i < blocks; i++)
        {
            line = await child.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException("The child process ended by itself.");
        }

        child.Kill();
        await child.WaitForExitAsync();
        string[] unread = (await child.StandardOutput.ReadToEndAsync()).Split('\n')[..^1];
        return uint.Parse(unread.LastOrDefault(line), CultureInfo.InvariantCulture);
    }
}
