using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>A transaction that deploys a contract.</summary>
/// <param name="BytecodeWitnessIndex">The witness that holds the contract's code.</param>
/// <param name="Salt">Goes into the contract's id.</param>
/// <param name="StorageSlots">The contract's first state. A valid transaction has them by rising key.</param>
/// <param name="Policies">The fee limit and other conditions.</param>
/// <param name="Inputs">What it spends or calls.</param>
/// <param name="Outputs">What it creates or changes.</param>
/// <param name="Witnesses">Signatures and other data that the id does not cover.</param>
[Variant(1)]
public sealed partial record Create(
    ushort BytecodeWitnessIndex,
    Salt Salt,
    ImmutableArray<StorageSlot> StorageSlots,
    Policies Policies,
    ImmutableArray<Input> Inputs,
    ImmutableArray<Output> Outputs,
    [Malleable] ImmutableArray<Witness> Witnesses) : Transaction, IChargeableTransaction;
