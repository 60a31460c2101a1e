using System.Collections.Immutable;
using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>A prepared call of a contract or a script. It never changes: each <c>With</c> method returns a copy.</summary>
public abstract class SwayCall
{
    private protected SwayCall(SwayExecutable program, ReadOnlyMemory<byte> arguments) => (Programs, Arguments) = ([program], arguments);

    /// <summary>The encoded arguments.</summary>
    public ReadOnlyMemory<byte> Arguments { get; }

    /// <summary>The contracts that it reaches in turn. Each needs an input and an output.</summary>
    public ImmutableArray<ContractId> OtherContracts { get; private set; } = [];

    /// <summary>How many transfers to an address it has room for.</summary>
    public int VariableOutputs { get; private set; }

    /// <summary>The programs whose logs and errors it can read, the called one first.</summary>
    public ImmutableArray<SwayExecutable> Programs { get; private set; }

    private protected TCall Copy<TCall>()
        where TCall : SwayCall => (TCall)MemberwiseClone();

    private protected TCall Reaching<TCall>(IEnumerable<ContractId> ids)
        where TCall : SwayCall
    {
        ArgumentNullException.ThrowIfNull(ids);
        var copy = Copy<TCall>();
        copy.OtherContracts = [.. OtherContracts.Union(ids)];
        return copy;
    }

    private protected TCall Reaching<TCall>(IEnumerable<SwayContract> contracts)
        where TCall : SwayCall
    {
        var all = Required.All(contracts);
        var copy = Reaching<TCall>(all.Select(contract => contract.Id));
        copy.Programs = [.. Programs.Union(all)];
        return copy;
    }

    private protected TCall Paying<TCall>(int count)
        where TCall : SwayCall
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, ushort.MaxValue);
        var copy = Copy<TCall>();
        copy.VariableOutputs = count;
        return copy;
    }
}
