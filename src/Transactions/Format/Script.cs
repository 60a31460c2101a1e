using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>A transaction that moves coins, and may run a script that calls contracts.</summary>
/// <param name="ScriptGasLimit">The most gas that the script may use.</param>
/// <param name="ReceiptsRoot">The Merkle root of the receipts. The node fills it in.</param>
/// <param name="Code">The script's bytecode.</param>
/// <param name="ScriptData">The script's arguments.</param>
/// <param name="Policies">The fee limit and other conditions.</param>
/// <param name="Inputs">What it spends or calls.</param>
/// <param name="Outputs">What it creates or changes.</param>
/// <param name="Witnesses">Signatures and other data that the id does not cover.</param>
[Variant(0)]
public sealed partial record Script(
    ulong ScriptGasLimit,
    [Malleable] Bytes32 ReceiptsRoot,
    ReadOnlyMemory<byte> Code,
    ReadOnlyMemory<byte> ScriptData,
    Policies Policies,
    ImmutableArray<Input> Inputs,
    ImmutableArray<Output> Outputs,
    [Malleable] ImmutableArray<Witness> Witnesses) : Transaction, IChargeableTransaction;
