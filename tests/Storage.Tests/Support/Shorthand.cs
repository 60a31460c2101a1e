global using static FuelCodegen.Storage.Tests.Shorthand;
using System.Security.Cryptography;

namespace FuelCodegen.Storage.Tests;

internal static class Shorthand
{
    public static byte[] Hex(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    public static string Hex(ReadOnlySpan<byte> bytes) => Convert.ToHexString(bytes);

    public static Bytes32 Id(byte fill) => new(Enumerable.Repeat(fill, 32).ToArray());

    public static Bytes32 Sha(params ReadOnlySpan<byte> bytes) => new(SHA256.HashData(bytes));

    /// <summary>Rows as "key=value key=value", in hex.</summary>
    public static string Show(this IEnumerable<StoredRow> rows) => string.Join(" ", rows.Select(row => $"{Hex(row.Key.Span)}={Hex(row.Value.Span)}"));

    public static string Show<TKey, TValue>(this TableQuery<TKey, TValue> rows) => rows.Select(row => row.Stored).Show();

    public static void Write(this Database database, Action<StorageTransaction> write)
    {
        using var transaction = database.BeginTransaction();
        write(transaction);
        transaction.Commit();
    }

    public static void WriteBlock(this Database database, uint height, Action<StorageTransaction>? write = null) => database.Write(transaction =>
    {
        transaction.Blocks.Insert(height, height);
        write?.Invoke(transaction);
    });

    public static string Fails(StorageErrorKind kind, Action action)
    {
        var error = Assert.Throws<StorageException>(action);
        Assert.True(kind == error.Kind, $"Expected {kind}, got {error.Kind}: {error.Message}");
        return error.Message;
    }

    /// <summary>A sparse root straight from its definition, to hold the trees against.</summary>
    public static Bytes32 SparseRootOf(IEnumerable<(Bytes32 Path, byte[] Value)> entries, int depth = 0)
    {
        var all = entries.ToList();
        if (all.Count <= 1)
        {
            return all.Count == 0 ? default : Sha([0, .. all[0].Path.AsSpan(), .. SHA256.HashData(all[0].Value)]);
        }

        var sides = all.ToLookup(entry => (entry.Path.AsSpan()[depth / 8] >> (7 - (depth % 8))) & 1);
        var (left, right) = (SparseRootOf(sides[0], depth + 1), SparseRootOf(sides[1], depth + 1));
        return Sha([1, .. left.AsSpan(), .. right.AsSpan()]);
    }

    public static Bytes32 SparseRootOf(IEnumerable<StoredRow> rows) => SparseRootOf(rows.Select(row => (Sha(row.Key.Span), row.Value.ToArray())));
}
