namespace FuelCodegen.Transactions;

/// <summary>
/// A transaction that keeps every rule of its format at one height. Only <see cref="TransactionChecking.Check"/> gives one.
/// Its signatures, balances and fee limit have not been looked at: each has a check here.
/// </summary>
/// <remarks>The transaction is not copied, so the memory that it points to must stay unchanged.</remarks>
public sealed class Checked<T>
    where T : Transaction
{
    internal Checked(T transaction, uint blockHeight, ConsensusParameters parameters, GasRange gas)
    {
        Transaction = transaction;
        Id = transaction.ComputeId(parameters.ChainId);
        Gas = gas;
        BlockHeight = blockHeight;
        Parameters = parameters;
    }

    /// <summary>The transaction.</summary>
    public T Transaction { get; }

    /// <summary>Its id on the chain of <see cref="Parameters"/>.</summary>
    public TxId Id { get; }

    /// <summary>The gas that it can use; zero for a Mint.</summary>
    public GasRange Gas { get; }

    /// <summary>The height that it was checked at.</summary>
    public uint BlockHeight { get; }

    /// <summary>The parameters that it was checked under.</summary>
    public ConsensusParameters Parameters { get; }

    /// <summary>Checks that each signed input has its owner's signature, and each predicate input its predicate's address. Predicates are not run.</summary>
    public CheckResult<FullyChecked<T>> CheckSignatures() =>
        Transaction is IChargeableTransaction chargeable && OwnerRules.Check(chargeable, Id) is { } error ? new(error) : new(new FullyChecked<T>(this));

    /// <summary>Checks that the inputs cover the Coin outputs and the fee limit, asset by asset, and gives what is left over.</summary>
    public CheckResult<Balances> CheckBalances() =>
        Transaction is IChargeableTransaction chargeable ? Balances.Of(chargeable, Parameters.BaseAssetId) : new(Balances.None);

    /// <summary>Checks that the fee limit covers the most that the transaction can cost at a gas price.</summary>
    public CheckResult<Checked<T>> CheckFee(ulong gasPrice)
    {
        if (Transaction is not IPoliciesField { Policies.MaxFee: { } limit } payer)
        {
            return new(this);
        }

        var fee = TransactionFees.Fee(payer, Gas.Max, Parameters, gasPrice);
        return fee > ulong.MaxValue ? Refuse(ValidityErrorKind.BalanceOverflow, "which is more than 64 bits hold")
            : fee > limit ? Refuse(ValidityErrorKind.InsufficientMaxFee, $"and the fee limit is {limit}")
            : new(this);

        CheckResult<Checked<T>> Refuse(ValidityErrorKind kind, string why) =>
            new(new ValidityError(kind, $"At gas price {gasPrice} the fee can be {fee}, {why}."));
    }
}

/// <summary>
/// A <see cref="Checked{T}"/> transaction whose signatures and predicate owners are right too. Only <see cref="Checked{T}.CheckSignatures"/> gives one.
/// Its predicates have not been run, so a node may still refuse it.
/// </summary>
public sealed class FullyChecked<T>
    where T : Transaction
{
    internal FullyChecked(Checked<T> first) => Checked = first;

    /// <summary>The first stage, with the checks of balances and fee.</summary>
    public Checked<T> Checked { get; }

    /// <inheritdoc cref="Checked{T}.Transaction"/>
    public T Transaction => Checked.Transaction;

    /// <inheritdoc cref="Checked{T}.Id"/>
    public TxId Id => Checked.Id;

    /// <inheritdoc cref="Checked{T}.Gas"/>
    public GasRange Gas => Checked.Gas;
}
