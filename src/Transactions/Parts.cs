namespace FuelCodegen.Transactions;

/// <summary>The questions that fees, rules and signing all ask of a transaction's parts.</summary>
internal static class Parts
{
    /// <summary>Whose coin or message it is. A contract has no owner.</summary>
    public static Address? Spender(this Input input) => input switch
    {
        IOwnerField coin => coin.Owner,
        IRecipientField message => message.Recipient,
        _ => null,
    };

    /// <summary>The asset that an input brings. Every message brings the base asset, and a contract none.</summary>
    public static AssetId? Asset(this Input input, AssetId baseAsset) => input switch
    {
        IAssetIdField coin => coin.AssetId,
        Input.Message => baseAsset,
        _ => null,
    };

    /// <summary>The witness that must hold a signature, if the input is signed.</summary>
    public static ushort? SignatureIndex(this Input input) =>
        input is IPredicateField { Predicate.IsEmpty: true } and IWitnessIndexField signed ? signed.WitnessIndex : null;

    /// <summary>How an input mixes the fields of signed and predicate inputs, if it does.</summary>
    public static string? FindMix(this Input input) =>
        input is IPredicateField code and IPredicateDataField data and IPredicateGasUsedField gas and IWitnessIndexField witness
            ? Authorization.FindMix(witness.WitnessIndex, gas.PredicateGasUsed, code.Predicate.Span, data.PredicateData.Span)
            : null;

    /// <summary>The witness that holds what a transaction delivers: code, parameters or data.</summary>
    public static ushort? PayloadIndex(this IChargeableTransaction transaction) => transaction switch
    {
        IBytecodeWitnessIndexField create => create.BytecodeWitnessIndex,
        IWitnessIndexField uploadOrBlob => uploadOrBlob.WitnessIndex,
        IPurposeField { Purpose: UpgradePurpose.ConsensusParameters purpose } => purpose.WitnessIndex,
        _ => null,
    };

    public static ReadOnlyMemory<byte>? WitnessData(this IWitnessesField transaction, ushort? index) =>
        index < transaction.Witnesses.AsSpan().Length ? transaction.Witnesses[index.Value].Data : default(ReadOnlyMemory<byte>?);

    /// <summary>The encoded size of all witnesses, which the witness limit bounds.</summary>
    public static ulong WitnessBytes(this IWitnessesField transaction)
    {
        ulong total = 0;
        foreach (var witness in transaction.Witnesses.AsSpan())
        {
            total += (ulong)Canonical.SizeOf(witness);
        }

        return total;
    }
}
