using System.Text.Json.Nodes;
using FuelCodegen.Contracts;

namespace FuelCodegen.Node;

/// <summary>A predicate that pays, with the arguments that make it agree.</summary>
public sealed class PredicateAccount
{
    /// <summary>Copies the code and the data.</summary>
    /// <param name="code">The predicate's bytecode, with its configurables set.</param>
    /// <param name="data">Its encoded arguments.</param>
    /// <exception cref="ArgumentException">The code is empty.</exception>
    public PredicateAccount(ReadOnlySpan<byte> code, ReadOnlySpan<byte> data = default)
    {
        Code = code.IsEmpty ? throw new ArgumentException("A predicate must have code.", nameof(code)) : code.ToArray();
        (Data, Address) = (data.ToArray(), Address.OfPredicate(code));
    }

    /// <summary>The address that owns its coins.</summary>
    public Address Address { get; }

    internal ReadOnlyMemory<byte> Code { get; }

    internal ReadOnlyMemory<byte> Data { get; }

    /// <summary>Lets a generated predicate's <c>Main(...)</c> be passed as the payer.</summary>
    public static implicit operator PredicateAccount(PredicateCall call) =>
        new((call ?? throw new ArgumentNullException(nameof(call))).Predicate.Code.Span, call.Arguments.Span);
}

/// <summary>Whoever funds a transaction: a signer or a predicate.</summary>
internal sealed record Payer(Address Address, ISigner? Signer, PredicateAccount? Predicate)
{
    public static Payer Of(ISigner payer) => new((payer ?? throw new ArgumentNullException(nameof(payer))).Address, payer, null);

    public static Payer Of(PredicateAccount payer) => new((payer ?? throw new ArgumentNullException(nameof(payer))).Address, null, payer);

    /// <summary>Whether a coin or message is unlocked in this payer's way.</summary>
    public bool Unlocks(ReadOnlyMemory<byte> predicate, ReadOnlyMemory<byte> predicateData) =>
        Predicate is null
            ? predicate.IsEmpty
            : predicate.Span.SequenceEqual(Predicate.Code.Span) && predicateData.Span.SequenceEqual(Predicate.Data.Span);

    /// <summary>A node takes exactly one of the two keys, and no null beside it.</summary>
    public JsonObject ToAccount() => Predicate is null ? new() { ["address"] = $"{Address:0x}" } : new()
    {
        ["predicate"] = new JsonObject
        {
            ["predicateAddress"] = $"{Address:0x}",
            ["predicate"] = Request.Hex(Predicate.Code.Span),
            ["predicateData"] = Request.Hex(Predicate.Data.Span),
        },
    };
}
