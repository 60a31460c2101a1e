namespace FuelCodegen.Contracts;

/// <summary>A predicate with its arguments: what it takes to spend one of its coins.</summary>
public sealed class PredicateCall
{
    internal PredicateCall(SwayPredicate predicate, ReadOnlyMemory<byte> arguments) => (Predicate, Arguments) = (predicate, arguments);

    /// <summary>The predicate.</summary>
    public SwayPredicate Predicate { get; }

    /// <summary>The encoded arguments, which are an input's predicate data.</summary>
    public ReadOnlyMemory<byte> Arguments { get; }
}
