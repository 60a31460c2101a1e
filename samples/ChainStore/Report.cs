using FuelCodegen.Storage;
using FuelCodegen.Transactions;

namespace ChainStore;

/// <summary>Prints the chain as it is, beside the chain as it was halfway. It holds a reader, so it can change nothing.</summary>
internal static class Report
{
    private const int Shown = 8;

    public static void Print(DatabaseReader reader, TextWriter output)
    {
        using var now = reader.LatestView();
        using var then = reader.ViewAt(now.Height!.Value / 2);
        var (balances, earlier) = (Balances(now), Balances(then));

        output.WriteLine($"{Environment.NewLine}{"Owner",-20}{"Asset",-20}{$"Height {then.Height}",24}{$"Height {now.Height}",24}");
        foreach (var holding in balances.Keys.Union(earlier.Keys).OrderByDescending(balances.GetValueOrDefault).Take(Shown))
        {
            output.WriteLine($"{Short(holding.Owner),-20}{Short(holding.Asset),-20}{earlier.GetValueOrDefault(holding),24}{balances.GetValueOrDefault(holding),24}");
        }

        output.WriteLine();
        foreach (var (contract, code) in now.ContractsRawCode.Rows.Take(Shown))
        {
            int slots = now.ContractsState.Rows.WithPrefix(contract).Keys.Count();
            output.WriteLine($"Contract {Short(contract)}: code bytes {code.Length}, state slots {slots}");
        }

        foreach (var (key, amount) in now.ContractsAssets.Rows.Take(Shown))
        {
            output.WriteLine($"Contract {Short(key.Contract)} holds {amount} of {Short(key.Asset)}");
        }

        output.WriteLine($"Unspent coins {now.Coins.Rows.Keys.Count()}, unspent messages {now.Messages.Rows.Keys.Count()}");
        output.WriteLine($"Merkle root of the blocks at height {then.Height}: {then.Blocks.Root():0x}");
        output.WriteLine($"Merkle root of the blocks at height {now.Height}: {now.Blocks.Root():0x}");
    }

    private static Dictionary<(Address Owner, AssetId Asset), UInt128> Balances(StorageView view) =>
        view.Coins.Rows.Values.AggregateBy(coin => (coin.Owner, coin.AssetId), UInt128.Zero, (sum, coin) => sum + coin.Amount).ToDictionary();

    private static string Short<TId>(TId id) => $"0x{$"{id:x}"[..12]}...";
}
