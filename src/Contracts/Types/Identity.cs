using System.Text.Json.Serialization;
using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>What an <see cref="Identity"/> names.</summary>
public enum IdentityKind
{
    /// <summary>A key or a predicate.</summary>
    Address,

    /// <summary>A contract.</summary>
    ContractId,
}

/// <summary>Sway's <c>Identity</c>: an address or a contract. Either converts to one.</summary>
/// <param name="Kind">Which of the two it is.</param>
/// <param name="Bits">Its bytes.</param>
[SwaySerializable]
[CanonicalSerializable]
[PostcardSerializable]
public readonly partial record struct Identity(IdentityKind Kind, Bytes32 Bits)
{
    /// <summary>Names an address.</summary>
    public Identity(Address address)
        : this(IdentityKind.Address, new Bytes32(address.AsSpan()))
    {
    }

    /// <summary>Names a contract.</summary>
    public Identity(ContractId contractId)
        : this(IdentityKind.ContractId, new Bytes32(contractId.AsSpan()))
    {
    }

    /// <summary>The address, or null if it names a contract.</summary>
    [JsonIgnore]
    public Address? Address => Kind == IdentityKind.Address ? new Address(Bits.AsSpan()) : null;

    /// <summary>The contract, or null if it names an address.</summary>
    [JsonIgnore]
    public ContractId? ContractId => Kind == IdentityKind.ContractId ? new ContractId(Bits.AsSpan()) : null;

    /// <inheritdoc cref="Identity(Transactions.Address)"/>
    public static implicit operator Identity(Address address) => new(address);

    /// <inheritdoc cref="Identity(Transactions.ContractId)"/>
    public static implicit operator Identity(ContractId contractId) => new(contractId);

    /// <summary>Its kind and its bytes, as in <c>Address(0x...)</c>.</summary>
    public override string ToString() => $"{Kind}({Bits:0x})";
}
