using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>A compiled Sway predicate.</summary>
public abstract class SwayPredicate
{
    /// <summary>Takes a copy of the bytecode.</summary>
    /// <exception cref="ArgumentException">The bytecode is empty.</exception>
    protected SwayPredicate(ReadOnlySpan<byte> code)
    {
        Code = SwayBytecode.Copy(code);
        Address = Address.OfPredicate(code);
    }

    /// <summary>The bytecode.</summary>
    public ReadOnlyMemory<byte> Code { get; }

    /// <summary>Where to send the coins that it guards. Configurables change it, and arguments do not.</summary>
    public Address Address { get; }

    /// <inheritdoc cref="SwayContract.Prepare"/>
    protected PredicateCall Prepare<TArguments, TResult>(SwayFunction<TArguments, TResult> function, TArguments arguments)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new(this, function.Arguments.Encode(arguments));
    }
}
