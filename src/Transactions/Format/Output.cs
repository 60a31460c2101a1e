namespace FuelCodegen.Transactions;

/// <summary>What a transaction creates or changes.</summary>
[CanonicalSerializable(FieldTraits = true)]
public abstract partial record Output
{
    /// <summary>A payment.</summary>
    /// <param name="To">The new owner.</param>
    /// <param name="Amount">How much.</param>
    /// <param name="AssetId">Of what.</param>
    [Variant(0)]
    public sealed partial record Coin(Address To, ulong Amount, AssetId AssetId) : Output;

    /// <summary>A called contract, as the transaction leaves it.</summary>
    /// <param name="InputIndex">The position of that contract's input.</param>
    /// <param name="BalanceRoot">The root of its balances afterwards. The node fills it in.</param>
    /// <param name="StateRoot">The root of its state afterwards. The node fills it in.</param>
    [Variant(1)]
    public sealed partial record Contract(ushort InputIndex, [Malleable] Bytes32 BalanceRoot, [Malleable] Bytes32 StateRoot) : Output;

    /// <summary>Whatever is left of one asset.</summary>
    /// <param name="To">Who gets it.</param>
    /// <param name="Amount">How much. The node fills it in.</param>
    /// <param name="AssetId">The asset.</param>
    [Variant(2)]
    public sealed partial record Change(Address To, [Malleable] ulong Amount, AssetId AssetId) : Output;

    /// <summary>Room for a payment that a script or contract makes while it runs. The node fills it all in.</summary>
    /// <param name="To">The new owner.</param>
    /// <param name="Amount">How much.</param>
    /// <param name="AssetId">Of what.</param>
    [Variant(3)]
    public sealed partial record Variable([Malleable] Address To, [Malleable] ulong Amount, [Malleable] AssetId AssetId) : Output;

    /// <summary>The contract that a <see cref="Create"/> deploys.</summary>
    /// <param name="ContractId">Its id.</param>
    /// <param name="StateRoot">The root of its first state.</param>
    [Variant(4)]
    public sealed partial record ContractCreated(ContractId ContractId, Bytes32 StateRoot) : Output;
}
