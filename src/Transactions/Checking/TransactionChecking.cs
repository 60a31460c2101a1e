using static FuelCodegen.Transactions.ValidityErrorKind;

namespace FuelCodegen.Transactions;

/// <summary>Checks transactions as a node does, as far as that needs neither the chain's state nor a virtual machine.</summary>
public static class TransactionChecking
{
    private static readonly EncodeOptions AnySize = new() { MaxSize = int.MaxValue };

    /// <summary>Checks every rule of the format, but no signature. It takes time linear in the transaction's size.</summary>
    /// <remarks>
    /// The rules are in the order of Rust's fuel-tx crate. A node reports a Create's and an Upgrade's witness errors before all others.
    /// </remarks>
    /// <param name="transaction">The transaction.</param>
    /// <param name="blockHeight">The height of the block that it would go into.</param>
    /// <param name="parameters">The chain's parameters; <see cref="ConsensusParameters.Mainnet"/> if null.</param>
    public static CheckResult<Checked<T>> Check<T>(this T transaction, uint blockHeight, ConsensusParameters? parameters = null)
        where T : Transaction
    {
        ArgumentNullException.ThrowIfNull(transaction);
        parameters ??= ConsensusParameters.Mainnet;
        return FirstError(transaction, blockHeight, parameters, out var gas) is { } error ? new(error) : new(new Checked<T>(transaction, blockHeight, parameters, gas));
    }

    private static ValidityError? FirstError(Transaction transaction, uint height, ConsensusParameters parameters, out GasRange gas)
    {
        gas = default;
        if (transaction is IInputsField spender && FindMixedInput(spender) is { } mixed)
        {
            return mixed;
        }

        ulong size = (ulong)Canonical.SizeOf(transaction, AnySize);
        ulong maxSize = Math.Min(parameters.MaxSize, (ulong)EncodeOptions.Default.MaxSize);
        if (Rule.AtMost(TransactionSizeLimitExceeded, "The transaction's size in bytes", size, maxSize) is { } tooLarge)
        {
            return tooLarge;
        }

        if (transaction is IChargeableTransaction chargeable)
        {
            gas = TransactionFees.ComputeGas(chargeable, parameters, size);
            if (new SharedRules<IChargeableTransaction>(chargeable, parameters).Check(height, gas) is { } error)
            {
                return error;
            }
        }

        return KindRules.Check(transaction, height, parameters);
    }

    // Such an input has no encoding, so it comes before every rule that needs a size.
    private static ValidityError? FindMixedInput(IInputsField transaction) => transaction.Inputs.FirstError(static (input, index) =>
        input.FindMix() is { } mix ? new(input.SignatureIndex() is null ? InputPredicateWitnessIndex : InputPredicateEmpty, $"Input {index} is mixed: {mix}.", index) : null);
}
