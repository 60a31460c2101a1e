using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>A transaction that stores data for contracts and scripts to load.</summary>
/// <param name="Id">The SHA-256 of the data. It is not the transaction's id.</param>
/// <param name="WitnessIndex">The witness that holds the data.</param>
/// <param name="Policies">The fee limit and other conditions.</param>
/// <param name="Inputs">What it spends or calls.</param>
/// <param name="Outputs">What it creates or changes.</param>
/// <param name="Witnesses">Signatures and other data that the id does not cover.</param>
[Variant(5)]
public sealed partial record Blob(
    BlobId Id,
    ushort WitnessIndex,
    Policies Policies,
    ImmutableArray<Input> Inputs,
    ImmutableArray<Output> Outputs,
    [Malleable] ImmutableArray<Witness> Witnesses) : Transaction, IChargeableTransaction;
