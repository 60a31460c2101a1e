namespace FuelCodegen.Storage.Tests.Recovery;

/// <summary>
/// Blocks whose every row follows from their height. Most are small, and every ninth spans several of a log's 32 KiB blocks.
/// </summary>
internal static class Chain
{
    public static void Commit(Database database, uint height) => database.WriteBlock(height, tx =>
    {
        tx.PlainRows.Insert([(byte)height], Filling(height));
        tx.Numbers.Remove(height - 1);
        tx.Numbers.Insert(height, height);
    });

    /// <summary>Checks that a view has all of every block up to its height, and nothing of a later one.</summary>
    public static void AssertWhole(StorageView view)
    {
        uint[] heights = [.. Enumerable.Range(0, (int)(view.Height + 1 ?? 0)).Select(height => (uint)height)];
        Assert.Equal(heights, view.Blocks.Rows.Keys);
        Assert.Equal(heights.TakeLast(1).Select(height => (ulong)height), view.Numbers.Rows.Keys);
        Assert.Equal(heights.Select(height => Sha(Filling(height))), view.PlainRows.Rows.Values.Select(value => Sha(value)));
    }

    private static byte[] Filling(uint height) =>
        [.. Enumerable.Range((int)height, height % 9 == 4 ? 70_000 : 700).Select(n => (byte)(1 + (n % 251)))];
}
