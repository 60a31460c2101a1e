namespace FuelCodegen.Transactions;

/// <summary>
/// The table of gas costs as a node serializes it: the instructions with a fixed cost, those with a dependent one, then the other costs.
/// Fees need two instructions, so a version is just the lengths of the two lists and the places of those two.
/// </summary>
[PostcardSerializable]
internal abstract partial record WireGasCosts
{
    public abstract GasCosts ForFees();

    [Variant(0)]
    public sealed partial record V1([WireLength(88)] ulong[] Fixed, [WireLength(18)] DependentCost[] Dependent, WireOtherCosts Other) : WireGasCosts
    {
        public override GasCosts ForFees() => Other.With(eck1: Fixed[14], s256: Dependent[13]);
    }

    [Variant(1)]
    public sealed partial record V2([WireLength(87)] ulong[] Fixed, [WireLength(19)] DependentCost[] Dependent, WireOtherCosts Other) : WireGasCosts
    {
        public override GasCosts ForFees() => Other.With(eck1: Fixed[13], s256: Dependent[14]);
    }

    [Variant(2)]
    public sealed partial record V3([WireLength(86)] ulong[] Fixed, [WireLength(21)] DependentCost[] Dependent, WireOtherCosts Other) : WireGasCosts
    {
        public override GasCosts ForFees() => Other.With(eck1: Fixed[12], s256: Dependent[16]);
    }

    [Variant(3)]
    public sealed partial record V4([WireLength(85)] ulong[] Fixed, [WireLength(24)] DependentCost[] Dependent, WireOtherCosts Other) : WireGasCosts
    {
        public override GasCosts ForFees() => Other.With(eck1: Fixed[12], s256: Dependent[19]);
    }

    [Variant(4)]
    public sealed partial record V5([WireLength(86)] ulong[] Fixed, [WireLength(25)] DependentCost[] Dependent, WireOtherCosts Other) : WireGasCosts
    {
        public override GasCosts ForFees() => Other.With(eck1: Fixed[12], s256: Dependent[19]);
    }

    [Variant(5)]
    public sealed partial record V6([WireLength(87)] ulong[] Fixed, [WireLength(25)] DependentCost[] Dependent, WireOtherCosts Other) : WireGasCosts
    {
        public override GasCosts ForFees() => Other.With(eck1: Fixed[12], s256: Dependent[19]);
    }

    [Variant(6)]
    public sealed partial record V7([WireLength(85)] ulong[] Fixed, [WireLength(26)] DependentCost[] Dependent, WireOtherCosts Other) : WireGasCosts
    {
        public override GasCosts ForFees() => Other.With(eck1: Fixed[12], s256: Dependent[19]);
    }
}

[PostcardSerializable]
internal sealed partial record WireOtherCosts(DependentCost ContractRoot, DependentCost StateRoot, ulong NewStoragePerByte, DependentCost VmInitialization)
{
    public GasCosts With(ulong eck1, DependentCost s256) => new(eck1, s256, ContractRoot, StateRoot, NewStoragePerByte, VmInitialization);
}
