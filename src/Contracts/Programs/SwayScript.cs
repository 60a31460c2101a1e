namespace FuelCodegen.Contracts;

/// <summary>A compiled Sway script.</summary>
public abstract class SwayScript : SwayExecutable
{
    /// <summary>Binds an ABI to a copy of the bytecode.</summary>
    /// <exception cref="ArgumentException">The bytecode is empty.</exception>
    protected SwayScript(SwayAbi abi, ReadOnlySpan<byte> code)
        : base(abi, id: default) => Code = SwayBytecode.Copy(code);

    /// <summary>The bytecode.</summary>
    public ReadOnlyMemory<byte> Code { get; }

    /// <inheritdoc/>
    public override string ToString() => Description.Name;

    /// <inheritdoc cref="SwayContract.Prepare"/>
    protected ScriptCall<TResult> Prepare<TArguments, TResult>(SwayFunction<TArguments, TResult> function, TArguments arguments)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new(this, function.Arguments.Encode(arguments), function.Result);
    }
}
