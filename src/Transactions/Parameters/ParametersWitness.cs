using System.Diagnostics;

namespace FuelCodegen.Transactions;

/// <summary>Reads the parameters in an Upgrade's witness.</summary>
internal static class ParametersWitness
{
    public static ValidityError? Check(ReadOnlySpan<byte> witness)
    {
        const ValidityErrorKind Kind = ValidityErrorKind.TransactionUpgradeConsensusParametersDeserialization;

        // Lenient, since a node passes over trailing bytes and needless zeros in a varint.
        return Postcard.TryDecode<WireParameters>(witness, out _, out var error, DecodeOptions.Lenient) ? null
            : IsUnknownVersion(error) ? new(Kind, Unsupported(error)) { IsUnsupported = true }
            : new(Kind, $"The witness does not hold consensus parameters. {error.Message}.");
    }

    public static ConsensusParameters Read(ReadOnlySpan<byte> witness)
    {
        if (!Postcard.TryDecode<WireParameters>(witness, out var wire, out var error, DecodeOptions.Lenient))
        {
            throw IsUnknownVersion(error) ? new NotSupportedException(Unsupported(error), error) : error;
        }

        var (shared, privileged) = wire switch
        {
            WireParameters.V1 v1 => (v1.Shared, v1.PrivilegedAddress),
            WireParameters.V2 v2 => (v2.Shared, v2.PrivilegedAddress),
            _ => throw new UnreachableException(),
        };
        var (tx, predicate, contract, fee) = ((WireTx.V1)shared.Tx, (WirePredicate.V1)shared.Predicate, (WireContract.V1)shared.Contract, (WireFee.V1)shared.Fee);
        var costs = shared.GasCosts.ForFees();
        DependentCost[] dependent = [costs.S256, costs.ContractRoot, costs.StateRoot, costs.VmInitialization];
        if (fee.GasPriceFactor == 0 || dependent.Any(cost => cost is DependentCost.LightOperation { UnitsPerGas: 0 }))
        {
            throw new NotSupportedException("The parameters have a gas price factor or units per gas of 0, and fees are divided by those.");
        }

        return new ConsensusParameters
        {
            ChainId = shared.ChainId,
            BaseAssetId = shared.BaseAssetId,
            PrivilegedAddress = privileged,
            MaxInputs = tx.MaxInputs,
            MaxOutputs = tx.MaxOutputs,
            MaxWitnesses = tx.MaxWitnesses,
            MaxGasPerTx = tx.MaxGasPerTx,
            MaxSize = tx.MaxSize,
            MaxBytecodeSubsections = tx.MaxBytecodeSubsections,
            MaxPredicateLength = predicate.MaxLength,
            MaxPredicateDataLength = predicate.MaxDataLength,
            MaxMessageDataLength = predicate.MaxMessageDataLength,
            MaxGasPerPredicate = predicate.MaxGas,
            MaxScriptLength = shared.Script.MaxLength,
            MaxScriptDataLength = shared.Script.MaxDataLength,
            ContractMaxSize = contract.MaxSize,
            MaxStorageSlots = contract.MaxStorageSlots,
            GasPriceFactor = fee.GasPriceFactor,
            GasPerByte = fee.GasPerByte,
            BlockGasLimit = shared.BlockGasLimit,
            GasCosts = costs,
        };
    }

    // Every tag is a version, except those of the dependent costs inside the table of gas costs.
    private static bool IsUnknownVersion(DecodeException error) =>
        error.Kind == DecodeErrorKind.UnknownTag && !error.Path.Contains($"{nameof(WireShared.GasCosts)}.", StringComparison.Ordinal);

    private static string Unsupported(DecodeException error) => $"The consensus parameters have an unsupported version, at byte {error.Offset} of the witness.";
}
