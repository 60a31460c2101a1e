using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>A transaction with which the privileged address changes the chain's rules.</summary>
/// <param name="Purpose">What changes.</param>
/// <param name="Policies">The fee limit and other conditions.</param>
/// <param name="Inputs">What it spends or calls.</param>
/// <param name="Outputs">What it creates or changes.</param>
/// <param name="Witnesses">Signatures and other data that the id does not cover.</param>
[Variant(3)]
public sealed partial record Upgrade(
    UpgradePurpose Purpose,
    Policies Policies,
    ImmutableArray<Input> Inputs,
    ImmutableArray<Output> Outputs,
    [Malleable] ImmutableArray<Witness> Witnesses) : Transaction, IChargeableTransaction;

/// <summary>What an <see cref="Upgrade"/> changes.</summary>
[CanonicalSerializable]
public abstract partial record UpgradePurpose
{
    /// <summary>New consensus parameters.</summary>
    /// <param name="WitnessIndex">The witness that holds them.</param>
    /// <param name="Checksum">The SHA-256 of that witness's data.</param>
    [Variant(0)]
    public sealed partial record ConsensusParameters(ushort WitnessIndex, Bytes32 Checksum) : UpgradePurpose;

    /// <summary>A new state transition function.</summary>
    /// <param name="BytecodeRoot">The root of bytecode that <see cref="Upload"/>s have delivered.</param>
    [Variant(1)]
    public sealed partial record StateTransition(Bytes32 BytecodeRoot) : UpgradePurpose;
}
