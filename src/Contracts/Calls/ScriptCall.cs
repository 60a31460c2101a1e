using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>A Sway script with its arguments, whatever it returns. <c>TransactionBuilder.ForScript</c> puts it in a transaction.</summary>
public abstract class ScriptCall : SwayCall
{
    private protected ScriptCall(SwayScript script, ReadOnlyMemory<byte> arguments)
        : base(script, arguments) => Script = script;

    /// <summary>The script that is run.</summary>
    public SwayScript Script { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Script}.main";
}

/// <summary>A Sway script with its arguments. It never changes: each <c>With</c> method returns a copy.</summary>
/// <typeparam name="T">What its <c>main</c> returns.</typeparam>
public sealed class ScriptCall<T> : ScriptCall
{
    private readonly SwayType<T> _result;

    internal ScriptCall(SwayScript script, ReadOnlyMemory<byte> arguments, SwayType<T> result)
        : base(script, arguments) => _result = result;

    /// <inheritdoc cref="ContractCall{T}.WithContracts(IEnumerable{ContractId})"/>
    public ScriptCall<T> WithContracts(params IEnumerable<ContractId> contractIds) => Reaching<ScriptCall<T>>(contractIds);

    /// <inheritdoc cref="ContractCall{T}.WithContracts(IEnumerable{SwayContract})"/>
    public ScriptCall<T> WithContracts(params IEnumerable<SwayContract> contracts) => Reaching<ScriptCall<T>>(contracts);

    /// <inheritdoc cref="ContractCall{T}.WithVariableOutputs"/>
    public ScriptCall<T> WithVariableOutputs(int count) => Paying<ScriptCall<T>>(count);

    /// <summary>What the script returned.</summary>
    /// <exception cref="SwayRevertException">The transaction failed.</exception>
    /// <exception cref="ArgumentException">The receipts are incomplete.</exception>
    /// <exception cref="DecodeException">The script returned something else than its ABI says.</exception>
    public T ReadResult(IEnumerable<Receipt> receipts)
    {
        var own = Returns.Of(Required.All(receipts), Programs).OfScript
            ?? throw new ArgumentException($"The receipts hold no return of {Script}.", nameof(receipts));
        return Payloads.DecodeResult(own, _result);
    }
}
