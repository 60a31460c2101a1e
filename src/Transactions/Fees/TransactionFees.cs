namespace FuelCodegen.Transactions;

/// <summary>The gas that a transaction can use.</summary>
/// <param name="Min">What it uses before any script runs.</param>
/// <param name="Max">That, with the script's gas limit and the unused part of the witness limit.</param>
public readonly record struct GasRange(ulong Min, ulong Max);

/// <summary>What a transaction can cost at one gas price, in the base asset, tip included. It can exceed what 64 bits hold.</summary>
/// <param name="Min">The fee for <see cref="GasRange.Min"/>.</param>
/// <param name="Max">The fee for <see cref="GasRange.Max"/>, which <see cref="Policies.MaxFee"/> must cover.</param>
public readonly record struct FeeRange(UInt128 Min, UInt128 Max);

/// <summary>Gas, fees and refunds, as a node computes them. Witnesses count, so signatures or their placeholders must be in.</summary>
public static class TransactionFees
{
    // "FUEL", the salt and two roots.
    private const ulong ContractIdPreimage = 100;

    /// <summary>The least and the most gas that the transaction can use.</summary>
    public static GasRange ComputeGas(this IChargeableTransaction transaction, ConsensusParameters parameters) =>
        ComputeGas(transaction, parameters, (ulong)Canonical.SizeOf(transaction as Transaction ?? throw new ArgumentException("Only the kinds of Transaction have fees.", nameof(transaction))));

    /// <summary>The least and the most that the transaction can cost at a gas price.</summary>
    public static FeeRange ComputeFees(this IChargeableTransaction transaction, ConsensusParameters parameters, ulong gasPrice)
    {
        var gas = transaction.ComputeGas(parameters);
        return new FeeRange(Fee(transaction, gas.Min, parameters, gasPrice), Fee(transaction, gas.Max, parameters, gasPrice));
    }

    /// <summary>What is given back of <see cref="Policies.MaxFee"/>, or null if that does not cover the fee.</summary>
    /// <param name="transaction">The transaction.</param>
    /// <param name="parameters">The chain's parameters.</param>
    /// <param name="gasPrice">The block's gas price.</param>
    /// <param name="gasUsed">What the script used, from its <see cref="Receipt.ScriptResult"/>; 0 for other kinds.</param>
    public static ulong? ComputeRefund(this IChargeableTransaction transaction, ConsensusParameters parameters, ulong gasPrice, ulong gasUsed)
    {
        var fee = Fee(transaction, Saturating.Sum(transaction.ComputeGas(parameters).Min, gasUsed), parameters, gasPrice);
        ulong limit = transaction.Policies.MaxFee ?? 0;
        return fee <= limit ? limit - (ulong)fee : null;
    }

    internal static GasRange ComputeGas(IChargeableTransaction transaction, ConsensusParameters parameters, ulong size)
    {
        var costs = parameters.GasCosts;
        ulong vmStart = costs.VmInitialization.For(size);
        ulong min = Saturating.Sum(
            Saturating.Product(size, parameters.GasPerByte),
            vmStart,
            costs.S256.For(size),
            OfInputs(transaction, costs, vmStart),
            OfPayload(transaction, costs));

        ulong witnessLimit = transaction.Policies.WitnessLimit ?? 0;
        ulong spareWitnessBytes = witnessLimit - Math.Min(witnessLimit, transaction.WitnessBytes());
        ulong scriptGas = transaction is IScriptGasLimitField script ? script.ScriptGasLimit : 0;
        return new GasRange(min, Saturating.Sum(min, Saturating.Product(spareWitnessBytes, parameters.GasPerByte), scriptGas));
    }

    internal static UInt128 Fee(IPoliciesField transaction, ulong gas, ConsensusParameters parameters, ulong gasPrice) =>
        ((Math.BigMul(gas, gasPrice) + parameters.GasPriceFactor - 1) / parameters.GasPriceFactor) + (transaction.Policies.Tip ?? 0);

    private static ulong OfInputs(IInputsField transaction, GasCosts costs, ulong vmStart)
    {
        var signatures = new HashSet<ushort>();
        ulong predicates = 0;
        foreach (var input in transaction.Inputs.AsSpan())
        {
            if (input.SignatureIndex() is { } witness)
            {
                signatures.Add(witness);
            }
            else if (input is IPredicateField { Predicate.Length: var length } and IPredicateGasUsedField { PredicateGasUsed: var used })
            {
                predicates = Saturating.Sum(predicates, costs.ContractRoot.For((ulong)length), used, vmStart);
            }
        }

        return Saturating.Sum(predicates, Saturating.Product(costs.Eck1, (ulong)signatures.Count));
    }

    private static ulong OfPayload(IChargeableTransaction transaction, GasCosts costs)
    {
        ulong length = (ulong)(transaction.WitnessData(transaction.PayloadIndex())?.Length ?? 0);
        return transaction switch
        {
            Create create => Saturating.Sum(
                costs.ContractRoot.For(length), costs.StateRoot.For((ulong)create.StorageSlots.AsSpan().Length), costs.S256.For(ContractIdPreimage)),
            Upload upload => Saturating.Sum(
                costs.S256.For(length), costs.StateRoot.For(upload.SubsectionsNumber), Saturating.Product(costs.NewStoragePerByte, length)),
            Blob or Upgrade { Purpose: UpgradePurpose.ConsensusParameters } => costs.S256.For(length),
            _ => 0,
        };
    }
}
