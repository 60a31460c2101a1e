namespace FuelCodegen.Transactions.Tests;

internal static class Samples
{
    public static ConsensusParameters Mainnet => ConsensusParameters.Mainnet;

    public static AssetId Base => Mainnet.BaseAssetId;

    public static AssetId Token { get; } = Filled<AssetId>(0x70);

    public static PrivateKey Alice { get; } = new(Filled<Bytes32>(1).ToArray());

    public static PrivateKey Bob { get; } = new(Filled<Bytes32>(2).ToArray());

    public static Script Transfer { get; } = Funded(TransactionBuilder.ForScript()).AddPayment(Bob.Address, 500, Base).AddChange(Alice.Address, Base).Sign(Mainnet.ChainId, Alice);

    public static T Filled<T>(byte value)
        where T : unmanaged, IFixedBytes<T> => FixedBytes.From<T>(Enumerable.Repeat(value, T.StaticSize).ToArray());

    public static UtxoId Utxo(ushort index) => new(Filled<TxId>(0xaa), index);

    /// <summary>With a coin of 1000 from Alice, and a fee limit of 100.</summary>
    public static TransactionBuilder<T> Funded<T>(TransactionBuilder<T> builder)
        where T : Transaction, IChargeableTransaction, IPoliciesField<T>, IInputsField<T>, IOutputsField<T>, IWitnessesField<T> =>
        builder.AddCoin(Utxo(0), Alice.Address, 1000, Base).WithMaxFee(100);

    public static string Hex(Transaction transaction) => $"0x{Convert.ToHexStringLower(Canonical.Encode(transaction))}";

    public static void AssertFails<T>(ValidityErrorKind kind, int? index, CheckResult<T> result)
        where T : class
    {
        Assert.Null(result.Value);
        Assert.Equal((kind, index), (result.Error?.Kind, result.Error?.Index));
    }
}
