namespace FuelCodegen.Transactions;

/// <summary>The gas costs that fees depend on. The other instructions' costs matter only to a virtual machine.</summary>
/// <param name="Eck1">Recovering one signature.</param>
/// <param name="S256">Hashing, by the byte.</param>
/// <param name="ContractRoot">The root of code, by the byte.</param>
/// <param name="StateRoot">The root of state, by the slot.</param>
/// <param name="NewStoragePerByte">Storing one byte.</param>
/// <param name="VmInitialization">Starting a virtual machine, by the transaction's byte.</param>
public sealed record GasCosts(ulong Eck1, DependentCost S256, DependentCost ContractRoot, DependentCost StateRoot, ulong NewStoragePerByte, DependentCost VmInitialization);

/// <summary>A cost in gas that grows with the size of the work.</summary>
[PostcardSerializable]
public abstract partial record DependentCost
{
    /// <summary>The gas for so many units. It stops at the largest value instead of wrapping.</summary>
    public abstract ulong For(ulong units);

    /// <summary>Work of which one gas buys several units.</summary>
    /// <param name="Base">The cost of no units.</param>
    /// <param name="UnitsPerGas">How many units one more gas buys. It must not be 0.</param>
    [Variant(0)]
    public sealed partial record LightOperation(ulong Base, ulong UnitsPerGas) : DependentCost
    {
        /// <inheritdoc/>
        public override ulong For(ulong units) => Saturating.Sum(Base, units / UnitsPerGas);
    }

    /// <summary>Work of which one unit costs several gas.</summary>
    /// <param name="Base">The cost of no units.</param>
    /// <param name="GasPerUnit">The cost of each unit.</param>
    [Variant(1)]
    public sealed partial record HeavyOperation(ulong Base, ulong GasPerUnit) : DependentCost
    {
        /// <inheritdoc/>
        public override ulong For(ulong units) => Saturating.Sum(Base, Saturating.Product(units, GasPerUnit));
    }
}
