namespace FuelCodegen.GasPrice;

/// <summary>The algorithm's state as a node stores it.</summary>
[PostcardSerializable]
internal abstract partial record StateRow
{
    [Variant(0)]
    public sealed partial record V0(ulong ExecPrice, ulong MinExecPrice, ulong ExecChangePercent, uint Height, ulong FullnessThreshold) : StateRow;

    [Variant(1)]
    public sealed partial record V1(
        ulong ScaledExecPrice,
        uint Height,
        ulong ScaledDaPrice,
        ulong Factor,
        UInt128 Rewards,
        UInt128 KnownCost,
        Int128 Profit,
        Int128 PreviousProfit,
        UInt128 CostPerByte,
        UInt128 UnrecordedBytes) : StateRow;
}
