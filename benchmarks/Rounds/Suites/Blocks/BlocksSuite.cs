using System.Runtime.CompilerServices;
using System.Text.Json;
using FuelCodegen.Merkle;
using FuelCodegen.Node;
using FuelCodegen.Transactions;

namespace FuelCodegen.Rounds.Blocks;

/// <summary>Checking and streaming mainnet's blocks. They lie with the test vectors, so a clone without those has no such races.</summary>
internal static class BlocksSuite
{
    private static readonly string Vectors =
        Path.Combine(Environment.GetEnvironmentVariable("FUEL_VECTORS") ?? "../shared/vectors", "third-party/blocks.jsonl");

    [ModuleInitializer]
    internal static void Register()
    {
        if (File.Exists(Vectors))
        {
            Races.Add("blocks/check", Check);
            Races.Add("blocks/stream", Stream);
        }
    }

    private static Block Largest() => File.ReadLines(Vectors)
        .Select(line => JsonElement.Parse(line).TryGetProperty("blockPostcard", out var hex) ? hex.GetString()! : "")
        .OrderByDescending(hex => hex.Length)
        .Select(hex => Postcard.Decode<Block>(Convert.FromHexString(hex.AsSpan(2))))
        .First();

    private static void Check(Race race)
    {
        var block = Largest();
        ulong chainId = ConsensusParameters.Mainnet.ChainId;
        ReadOnlyMemory<byte>[] leaves = [.. block.Transactions.Select(transaction => Canonical.Encode(transaction))];
        Race.Require(block.Check(chainId) is null, "the block passes");
        Race.Require(BinaryMerkleTree.ComputeRoot(leaves) == block.Header.TransactionsRoot, "the bytes have the header's root");

        race.Add("check", () => Race.Sink = block.Check(chainId));
        race.Add("hash bytes and tree", () => Race.Sink = BinaryMerkleTree.ComputeRoot(leaves));
        race.AtMost("check", 1.5, "hash bytes and tree");
    }

    private static void Stream(Race race)
    {
        var block = Largest();
        PeakMemory(block, count: 20);
        var (few, many) = (PeakMemory(block, count: 30), PeakMemory(block, count: 300));
        Console.WriteLine(
            $"Live memory while streaming: {few / 1024} KiB for 30 blocks, {many / 1024} KiB for 300; {(double)many / few:F2} x.");
        Race.Require(many <= few * 1.1, "ten times the blocks hold the same memory");

        race.Add("10 blocks", () => Read(block, count: 10, _ => { }));
    }

    /// <summary>The most that is reachable at the start of any page.</summary>
    private static long PeakMemory(Block block, uint count)
    {
        long peak = 0;
        Read(block, count, each =>
        {
            if (each.Header.Height % 10 == 0)
            {
                peak = Math.Max(peak, GC.GetTotalMemory(forceFullCollection: true));
            }
        });
        return peak;
    }

    private static void Read(Block block, uint count, Action<NodeBlock> visit)
    {
        using var http = new HttpClient(new RepeatingNode(block)) { BaseAddress = new Uri("http://localhost") };
        foreach (var each in new FuelNode(http).ReadBlocksAsync(0, to: count - 1).ToBlockingEnumerable())
        {
            visit(each);
        }
    }
}
