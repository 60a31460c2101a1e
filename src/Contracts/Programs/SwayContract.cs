using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>A deployed contract. Its methods prepare calls, and touch no network.</summary>
public abstract class SwayContract : SwayExecutable
{
    /// <summary>Binds an ABI to a contract.</summary>
    /// <param name="abi">The generated class's <c>Abi</c>.</param>
    /// <param name="id">The contract, or the proxy that it is behind.</param>
    protected SwayContract(SwayAbi abi, ContractId id)
        : base(abi, id)
    {
    }

    /// <summary>The contract, or the proxy that it is behind.</summary>
    public ContractId Id => ReceiptId;

    /// <inheritdoc/>
    public override string ToString() => $"{Description} {Id:0x}";

    /// <summary>Encodes the arguments of a call.</summary>
    /// <exception cref="EncodeException">An argument has no encoding.</exception>
    protected ContractCall<TResult> Prepare<TArguments, TResult>(SwayFunction<TArguments, TResult> function, TArguments arguments)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new(this, function.Name, function.IsPayable, function.Arguments.Encode(arguments), function.Result);
    }
}
