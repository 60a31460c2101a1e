using System.Collections.Immutable;
using FuelCodegen.Transactions;
using MemoryPack;

namespace FuelCodegen.Benchmarks.CanonicalLayout;

// The same records, with the same member types, marked for MemoryPack. Ids, UtxoId, TxPointer and Policies
// are the very same structs, which MemoryPack copies as raw memory: its fastest path.
[MemoryPackable]
[MemoryPackUnion(0, typeof(MpScript))]
[MemoryPackUnion(1, typeof(MpCreate))]
public abstract partial record MpTransaction
{
    public static MpTransaction From(Transaction transaction) => transaction switch
    {
        Script s => new MpScript(s.ScriptGasLimit, s.ReceiptsRoot, s.Code, s.ScriptData, s.Policies, [.. s.Inputs.Select(From)], [.. s.Outputs.Select(From)], [.. s.Witnesses.Select(From)]),
        Create c => new MpCreate(c.BytecodeWitnessIndex, c.Salt, c.StorageSlots, c.Policies, [.. c.Inputs.Select(From)], [.. c.Outputs.Select(From)], [.. c.Witnesses.Select(From)]),
        _ => throw new NotSupportedException(),
    };

    private static MpWitness From(Witness witness) => new(witness.Data);

    private static MpInput From(Input input) => input switch
    {
        Input.Coin c => new MpCoinInput(c.UtxoId, c.Owner, c.Amount, c.AssetId, c.TxPointer, c.WitnessIndex, c.PredicateGasUsed, c.Predicate, c.PredicateData),
        Input.Contract c => new MpContractInput(c.UtxoId, c.BalanceRoot, c.StateRoot, c.TxPointer, c.ContractId),
        Input.Message m => new MpMessageInput(m.Sender, m.Recipient, m.Amount, m.Nonce, m.WitnessIndex, m.PredicateGasUsed, m.Data, m.Predicate, m.PredicateData),
        _ => throw new NotSupportedException(),
    };

    private static MpOutput From(Output output) => output switch
    {
        Output.Coin c => new MpCoinOutput(c.To, c.Amount, c.AssetId),
        Output.Contract c => new MpContractOutput(c.InputIndex, c.BalanceRoot, c.StateRoot),
        Output.Change c => new MpChangeOutput(c.To, c.Amount, c.AssetId),
        Output.Variable v => new MpVariableOutput(v.To, v.Amount, v.AssetId),
        Output.ContractCreated c => new MpContractCreatedOutput(c.ContractId, c.StateRoot),
        _ => throw new NotSupportedException(),
    };
}

[MemoryPackable]
public sealed partial record MpScript(
    ulong ScriptGasLimit, Bytes32 ReceiptsRoot, ReadOnlyMemory<byte> Code, ReadOnlyMemory<byte> ScriptData,
    Policies Policies, ImmutableArray<MpInput> Inputs, ImmutableArray<MpOutput> Outputs, ImmutableArray<MpWitness> Witnesses) : MpTransaction;

[MemoryPackable]
public sealed partial record MpCreate(
    ushort BytecodeWitnessIndex, Salt Salt, ImmutableArray<StorageSlot> StorageSlots,
    Policies Policies, ImmutableArray<MpInput> Inputs, ImmutableArray<MpOutput> Outputs, ImmutableArray<MpWitness> Witnesses) : MpTransaction;

[MemoryPackable]
public readonly partial record struct MpWitness(ReadOnlyMemory<byte> Data);

[MemoryPackable]
[MemoryPackUnion(0, typeof(MpCoinInput))]
[MemoryPackUnion(1, typeof(MpContractInput))]
[MemoryPackUnion(2, typeof(MpMessageInput))]
public abstract partial record MpInput;

[MemoryPackable]
public sealed partial record MpCoinInput(
    UtxoId UtxoId, Address Owner, ulong Amount, AssetId AssetId, TxPointer TxPointer,
    ushort WitnessIndex, ulong PredicateGasUsed, ReadOnlyMemory<byte> Predicate, ReadOnlyMemory<byte> PredicateData) : MpInput;

[MemoryPackable]
public sealed partial record MpContractInput(UtxoId UtxoId, Bytes32 BalanceRoot, Bytes32 StateRoot, TxPointer TxPointer, ContractId ContractId) : MpInput;

[MemoryPackable]
public sealed partial record MpMessageInput(
    Address Sender, Address Recipient, ulong Amount, Nonce Nonce,
    ushort WitnessIndex, ulong PredicateGasUsed, ReadOnlyMemory<byte> Data, ReadOnlyMemory<byte> Predicate, ReadOnlyMemory<byte> PredicateData) : MpInput;

[MemoryPackable]
[MemoryPackUnion(0, typeof(MpCoinOutput))]
[MemoryPackUnion(1, typeof(MpContractOutput))]
[MemoryPackUnion(2, typeof(MpChangeOutput))]
[MemoryPackUnion(3, typeof(MpVariableOutput))]
[MemoryPackUnion(4, typeof(MpContractCreatedOutput))]
public abstract partial record MpOutput;

[MemoryPackable]
public sealed partial record MpCoinOutput(Address To, ulong Amount, AssetId AssetId) : MpOutput;

[MemoryPackable]
public sealed partial record MpContractOutput(ushort InputIndex, Bytes32 BalanceRoot, Bytes32 StateRoot) : MpOutput;

[MemoryPackable]
public sealed partial record MpChangeOutput(Address To, ulong Amount, AssetId AssetId) : MpOutput;

[MemoryPackable]
public sealed partial record MpVariableOutput(Address To, ulong Amount, AssetId AssetId) : MpOutput;

[MemoryPackable]
public sealed partial record MpContractCreatedOutput(ContractId ContractId, Bytes32 StateRoot) : MpOutput;
