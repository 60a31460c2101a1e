using FuelCodegen.Merkle;

namespace FuelCodegen.Transactions;

/// <summary>The Merkle roots that Fuel commits to.</summary>
public static class Roots
{
    private const int CodeLeafSize = 16 * 1024;

    /// <summary>The root of a contract's or a predicate's code.</summary>
    public static Bytes32 OfCode(ReadOnlySpan<byte> code)
    {
        var tree = new BinaryRootBuilder();
        for (; code.Length >= CodeLeafSize; code = code[CodeLeafSize..])
        {
            tree.Append(code[..CodeLeafSize]);
        }

        if (!code.IsEmpty)
        {
            int padding = -code.Length & (sizeof(ulong) - 1);
            tree.Append(padding == 0 ? code : [.. code, .. new byte[padding]]);
        }

        return tree.Root;
    }

    /// <summary>The root of a contract's state. The slots may come in any order; of two with one key, the last counts.</summary>
    public static Bytes32 OfState(IEnumerable<StorageSlot> slots) =>
        SparseMerkleTree.ComputeRoot(slots.Select(slot => SparseEdit.Insert(SparseKey.Hash(slot.Key.AsSpan()), slot.Value.AsSpan())));

    /// <summary>The <see cref="Script.ReceiptsRoot"/> of a script that gave these receipts.</summary>
    public static Bytes32 OfReceipts(IEnumerable<Receipt> receipts) => OfEncoded(receipts);

    /// <summary>The transactions root in the header of a block that holds these transactions, its Mint last.</summary>
    public static Bytes32 OfTransactions(IEnumerable<Transaction> transactions) => OfEncoded(transactions);

    private static Bytes32 OfEncoded<T>(IEnumerable<T> values)
        where T : ICanonical<T> => BinaryMerkleTree.ComputeRoot(values.Select(value => new ReadOnlyMemory<byte>(Canonical.Encode(value))));
}
