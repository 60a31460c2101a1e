using System.Collections.Immutable;
using FuelCodegen.Merkle;

namespace FuelCodegen.Transactions;

/// <summary>Starts a builder for each kind of transaction that pays a fee. Code and data are copied.</summary>
public static class TransactionBuilder
{
    private const ushort PayloadWitness = 0;

    /// <summary>A script. With no code, it only moves coins.</summary>
    /// <param name="code">The script's bytecode.</param>
    /// <param name="data">Its arguments.</param>
    /// <param name="gasLimit">The most gas that it may use.</param>
    public static TransactionBuilder<Script> ForScript(ReadOnlySpan<byte> code = default, ReadOnlySpan<byte> data = default, ulong gasLimit = 0) =>
        new(new Script(gasLimit, ReceiptsRoot: default, code.ToArray(), data.ToArray(), default, [], [], []));

    /// <summary>The deployment of a contract. It sorts the slots, and makes the first output the contract's <see cref="Output.ContractCreated"/>.</summary>
    /// <exception cref="ArgumentException">Two slots have one key.</exception>
    public static TransactionBuilder<Create> ForCreate(ReadOnlySpan<byte> code, Salt salt = default, IEnumerable<StorageSlot>? storageSlots = null)
    {
        ImmutableArray<StorageSlot> sorted = [.. (storageSlots ?? []).OrderBy(slot => slot.Key)];
        for (int index = 1; index < sorted.Length; index++)
        {
            if (sorted[index].Key == sorted[index - 1].Key)
            {
                throw new ArgumentException($"Two storage slots have the key {sorted[index].Key:0x}.", nameof(storageSlots));
            }
        }

        var create = new Create(PayloadWitness, salt, sorted, default, [], [], Holding(code));
        return new(create with { Outputs = [create.ComputeContractCreated()!] });
    }

    /// <summary>A blob that stores data.</summary>
    public static TransactionBuilder<Blob> ForBlob(ReadOnlySpan<byte> data) => new(new Blob(BlobId.Compute(data), PayloadWitness, default, [], [], Holding(data)));

    /// <summary>An upgrade to new consensus parameters, given in the Postcard layout that a node serializes them in.</summary>
    public static TransactionBuilder<Upgrade> ForParametersUpgrade(ReadOnlySpan<byte> parameters) =>
        new(new Upgrade(new UpgradePurpose.ConsensusParameters(PayloadWitness, Sha256.Of(parameters)), default, [], [], Holding(parameters)));

    /// <summary>An upgrade to the state transition function whose <see cref="Upload.Root"/> this is.</summary>
    public static TransactionBuilder<Upgrade> ForStateTransitionUpgrade(Bytes32 bytecodeRoot) =>
        new(new Upgrade(new UpgradePurpose.StateTransition(bytecodeRoot), default, [], [], []));

    /// <summary>Splits bytecode into subsections, and gives a builder for each with its proof. They must reach the chain in this order.</summary>
    /// <param name="bytecode">The whole bytecode.</param>
    /// <param name="subsectionSize">The bytes in each but the last. Leave room under <see cref="ConsensusParameters.MaxSize"/> for the rest of the transaction.</param>
    /// <exception cref="ArgumentException">The bytecode is empty, or would need more than 65,535 subsections.</exception>
    public static IReadOnlyList<TransactionBuilder<Upload>> ForUploads(ReadOnlySpan<byte> bytecode, int subsectionSize)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(subsectionSize);
        long count = ((long)bytecode.Length + subsectionSize - 1) / subsectionSize;
        if (count is 0 or > ushort.MaxValue)
        {
            throw new ArgumentException($"The bytecode makes {count} subsections, and an upload has 1 to {ushort.MaxValue}.", nameof(bytecode));
        }

        byte[][] subsections = [.. bytecode.ToArray().Chunk(subsectionSize)];
        var tree = new BinaryMerkleTree();
        foreach (byte[] subsection in subsections)
        {
            tree.Append(subsection);
        }

        var root = tree.Root;
        return [.. subsections.Select((subsection, index) => new TransactionBuilder<Upload>(
            new Upload(root, PayloadWitness, (ushort)index, (ushort)count, tree.Prove((ulong)index).Siblings, default, [], [], [new Witness(subsection)])))];
    }

    private static ImmutableArray<Witness> Holding(ReadOnlySpan<byte> payload) => [new Witness(payload.ToArray())];
}
