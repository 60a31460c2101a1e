using System.Buffers;
using FuelCodegen.Merkle;

namespace FuelCodegen.Transactions;

/// <summary>The Merkle roots that Fuel commits to.</summary>
public static class Roots
{
    private const int CodeLeafSize = 16 * 1024;

    // Mainnet's largest transaction fits.
    private const int UsualSize = 128 * 1024;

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

    /// <summary>The outbox root in the header of a block that sent these messages.</summary>
    public static Bytes32 OfMessages(IEnumerable<MessageId> messages) => OfEncoded(messages);

    private static Bytes32 OfEncoded<T>(IEnumerable<T> values)
        where T : ICanonical<T>
    {
        ArgumentNullException.ThrowIfNull(values);
        var tree = new BinaryRootBuilder();
        byte[] buffer = ArrayPool<byte>.Shared.Rent(UsualSize);
        foreach (var value in values)
        {
            tree.Append(Canonical.TryEncode(value, buffer, out int written) ? buffer.AsSpan(0, written) : Canonical.Encode(value));
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return tree.Root;
    }
}
