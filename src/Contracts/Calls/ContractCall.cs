using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>
/// A prepared call of a contract's function, whatever it returns. <c>TransactionBuilder.ForCalls</c> puts it in a transaction.
/// </summary>
public abstract class ContractCall : SwayCall
{
    private protected ContractCall(SwayContract contract, string function, bool isPayable, ReadOnlyMemory<byte> arguments)
        : base(contract, arguments) => (Contract, Function, IsPayable) = (contract, function, isPayable);

    /// <summary>The contract that is called.</summary>
    public SwayContract Contract { get; }

    /// <summary>The function's name in Sway.</summary>
    public string Function { get; }

    /// <summary>Whether coins may be forwarded.</summary>
    public bool IsPayable { get; }

    /// <summary>The coins to forward. The transaction's inputs must cover them.</summary>
    public ulong Amount { get; private protected set; }

    /// <summary>Their asset.</summary>
    public AssetId AssetId { get; private protected set; }

    /// <summary>The most gas that the call may use, or null for all that is left.</summary>
    public ulong? Gas { get; private protected set; }

    /// <inheritdoc/>
    public override string ToString() => $"{Contract.Description}.{Printable.Escape(Function)}";
}

/// <summary>A prepared call of a contract's function. It never changes: each <c>With</c> method returns a copy.</summary>
/// <typeparam name="T">What the function returns.</typeparam>
public sealed class ContractCall<T> : ContractCall
{
    internal ContractCall(SwayContract contract, string function, bool isPayable, ReadOnlyMemory<byte> arguments, SwayType<T> result)
        : base(contract, function, isPayable, arguments) => Result = result;

    internal SwayType<T> Result { get; }

    /// <summary>Forwards coins to the contract.</summary>
    /// <exception cref="InvalidOperationException">
    /// The function is not payable. The chain would let the contract keep the coins.
    /// </exception>
    public ContractCall<T> WithCoins(ulong amount, AssetId assetId)
    {
        if (amount > 0 && !IsPayable)
        {
            throw new InvalidOperationException($"{this} is not payable, so coins that are forwarded to it would be lost.");
        }

        var copy = Copy<ContractCall<T>>();
        (copy.Amount, copy.AssetId) = (amount, assetId);
        return copy;
    }

    /// <summary>Caps the gas that the call may use. If it runs out, the whole transaction fails.</summary>
    public ContractCall<T> WithGas(ulong gas)
    {
        var copy = Copy<ContractCall<T>>();
        copy.Gas = gas;
        return copy;
    }

    /// <summary>Adds contracts that the call reaches: those that it calls or pays, and a proxy's target.</summary>
    public ContractCall<T> WithContracts(params IEnumerable<ContractId> contractIds) => Reaching<ContractCall<T>>(contractIds);

    /// <summary>Adds contracts that the call reaches, with their ABIs, so that their failures are decoded too.</summary>
    public ContractCall<T> WithContracts(params IEnumerable<SwayContract> contracts) => Reaching<ContractCall<T>>(contracts);

    /// <summary>Makes room for transfers to addresses. Each transfer needs an output of its own.</summary>
    public ContractCall<T> WithVariableOutputs(int count) => Paying<ContractCall<T>>(count);

    /// <summary>What the function returned, in a transaction that made only this call. <see cref="CallResults"/> reads several.</summary>
    /// <exception cref="SwayRevertException">The transaction failed.</exception>
    /// <exception cref="ArgumentException">The receipts are incomplete, or are not those of this call.</exception>
    /// <exception cref="DecodeException">The contract returned something else than its ABI says.</exception>
    public T ReadResult(IEnumerable<Receipt> receipts) => CallResults.Read(receipts, this).Get(this);
}
