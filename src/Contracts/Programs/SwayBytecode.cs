using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>
/// A copy of a program's bytecode. Each configurable is a property: it gives the value in the code, and an initializer replaces it.
/// </summary>
public abstract class SwayBytecode
{
    private readonly byte[] _code;

    /// <summary>Takes a copy of the bytecode.</summary>
    /// <param name="code">The compiler's <c>.bin</c> file.</param>
    /// <param name="minLength">Where the last configurable ends.</param>
    /// <exception cref="ArgumentException">The bytecode is empty, or ends before a configurable does.</exception>
    protected SwayBytecode(ReadOnlySpan<byte> code, int minLength)
    {
        _code = Copy(code);
        if (code.Length < minLength)
        {
            throw new ArgumentException(
                $"The bytecode has {code.Length} bytes, and the ABI has a configurable that ends at byte {minLength}. "
                + "Take both from one build.",
                nameof(code));
        }
    }

    /// <summary>The bytecode, for whatever takes code.</summary>
    public static implicit operator ReadOnlySpan<byte>(SwayBytecode bytecode)
    {
        ArgumentNullException.ThrowIfNull(bytecode);
        return bytecode._code;
    }

    /// <summary>The bytecode, with the configurables that were set.</summary>
    public ReadOnlySpan<byte> AsSpan() => _code;

    internal static byte[] Copy(ReadOnlySpan<byte> code) =>
        code.IsEmpty ? throw new ArgumentException("The bytecode is empty.", nameof(code)) : code.ToArray();

    /// <summary>Decodes a configurable.</summary>
    /// <exception cref="DecodeException">The bytes there are no such value, so the bytecode is not of the ABI's build.</exception>
    protected T ReadAt<T>(int offset, SwayType<T> type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return type.Decode(_code.AsSpan(offset), out _);
    }

    /// <summary>
    /// Overwrites a configurable. An enum's smaller variant leaves the rest of its slot alone, as it does in Fuel's SDKs.
    /// </summary>
    /// <exception cref="EncodeException">The value has no encoding.</exception>
    protected void WriteAt<T>(int offset, SwayType<T> type, T value)
    {
        ArgumentNullException.ThrowIfNull(type);
        type.Encode(value).CopyTo(_code, offset);
    }
}

/// <summary>A contract's bytecode. <see cref="TransactionBuilder.ForCreate"/> deploys it.</summary>
public abstract class ContractBytecode : SwayBytecode
{
    /// <inheritdoc cref="SwayBytecode(ReadOnlySpan{byte}, int)"/>
    protected ContractBytecode(ReadOnlySpan<byte> code, int minLength)
        : base(code, minLength)
    {
    }

    /// <summary>The id that the contract gets if it is deployed with this salt and these slots.</summary>
    public ContractId ComputeContractId(Salt salt = default, IEnumerable<StorageSlot>? storageSlots = null) =>
        ContractId.Compute(salt, Roots.OfCode(AsSpan()), Roots.OfState(storageSlots ?? []));
}
