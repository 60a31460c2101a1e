using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>A transaction that delivers one piece of the bytecode for a later <see cref="Upgrade"/>.</summary>
/// <param name="Root">The Merkle root of all the pieces.</param>
/// <param name="WitnessIndex">The witness that holds this piece.</param>
/// <param name="SubsectionIndex">This piece's position.</param>
/// <param name="SubsectionsNumber">How many pieces there are.</param>
/// <param name="ProofSet">The Merkle proof of this piece, from the leaf upward.</param>
/// <param name="Policies">The fee limit and other conditions.</param>
/// <param name="Inputs">What it spends or calls.</param>
/// <param name="Outputs">What it creates or changes.</param>
/// <param name="Witnesses">Signatures and other data that the id does not cover.</param>
[Variant(4)]
public sealed partial record Upload(
    Bytes32 Root,
    ushort WitnessIndex,
    ushort SubsectionIndex,
    ushort SubsectionsNumber,
    ImmutableArray<Bytes32> ProofSet,
    Policies Policies,
    ImmutableArray<Input> Inputs,
    ImmutableArray<Output> Outputs,
    [Malleable] ImmutableArray<Witness> Witnesses) : Transaction, IChargeableTransaction;
