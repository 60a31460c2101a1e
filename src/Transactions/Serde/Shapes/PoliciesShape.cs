using System.Collections.Immutable;
using System.Numerics;

namespace FuelCodegen.Transactions;

/// <summary>
/// Policies as Rust's serde sees them. With only the four oldest policies set, the values are four, zero where unset, and have no count.
/// With a newer one, they are a list of the set values alone.
/// </summary>
internal readonly record struct PoliciesShape(uint Bits, ImmutableArray<ulong> Values) : IPostcard<PoliciesShape>
{
    private const int OldCount = 4;

    /// <summary>The policies' names, lowest bit first.</summary>
    public static ImmutableArray<string> Names { get; } = ["Tip", "WitnessLimit", "Maturity", "MaxFee", "Expiration", "Owner"];

    // Rust keeps the old form under unknown bits, which must be reached to be refused by name.
    private static bool IsOld(uint bits) => (bits & 0b11_0000) == 0;

    public static PoliciesShape Of(Policies policies)
    {
        ulong?[] all = [policies.Tip, policies.WitnessLimit, policies.Maturity, policies.MaxFee, policies.Expiration, policies.Owner];
        uint bits = (uint)all.Select((value, bit) => value is null ? 0 : 1 << bit).Sum();
        return new(bits, IsOld(bits) ? [.. all[..OldCount].Select(value => value ?? 0)] : [.. all.OfType<ulong>()]);
    }

    public Policies ToValue() => new()
    {
        Tip = Get(0),
        WitnessLimit = Get(1),
        Maturity = (uint?)Get(2),
        MaxFee = Get(3),
        Expiration = (uint?)Get(4),
        Owner = Get(5),
    };

    /// <summary>What keeps the policies from being read, or from having canonical bytes.</summary>
    public string? FindProblem()
    {
        int count = IsOld(Bits) ? OldCount : BitOperations.PopCount(Bits);
        if (Bits >> Names.Length != 0)
        {
            return $"there is no policy with bit {BitOperations.Log2(Bits)}";
        }

        if (Values.Length != count)
        {
            return $"these bits take {count} values, not {Values.Length}";
        }

        for (int bit = 0; bit < Names.Length; bit++)
        {
            if (IsOld(Bits) && bit < OldCount && Get(bit) is null && Values[bit] != 0)
            {
                return $"{Names[bit]} is not set, but has the value {Values[bit]}";
            }

            if (Names[bit] is nameof(Policies.Maturity) or nameof(Policies.Expiration) && Get(bit) > uint.MaxValue)
            {
                return $"{Names[bit]} is {Get(bit)}, above the largest block height, {uint.MaxValue}";
            }
        }

        return null;
    }

    static long IPostcard<PoliciesShape>.SizeOf(in PoliciesShape value, PostcardSizer sizer) =>
        IsOld(value.Bits)
            ? sizer.SizeOf(new OldPolicies(value.Bits, value.Values))
            : sizer.SizeOf(new NewPolicies(value.Bits, value.Values));

    static void IPostcard<PoliciesShape>.Encode(in PoliciesShape value, ref PostcardWriter writer)
    {
        if (IsOld(value.Bits))
        {
            writer.Write(new OldPolicies(value.Bits, value.Values));
        }
        else
        {
            writer.Write(new NewPolicies(value.Bits, value.Values));
        }
    }

    static PoliciesShape IPostcard<PoliciesShape>.Decode(ref PostcardReader reader)
    {
        int start = reader.Position;
        uint bits = reader.PeekTag();
        var shape = new PoliciesShape(bits, IsOld(bits) ? reader.Read<OldPolicies>().Values : reader.Read<NewPolicies>().Values);
        if (!reader.Failed && shape.FindProblem() is { } problem)
        {
            reader.Fail(DecodeErrorKind.InvalidValue, start, problem);
        }

        return shape;
    }

    private ulong? Get(int bit) =>
        (Bits >> bit & 1) == 0 ? null : Values[IsOld(Bits) ? bit : BitOperations.PopCount(Bits & ((1u << bit) - 1))];
}

[PostcardSerializable]
internal readonly partial record struct OldPolicies(uint Bits, [WireLength(4)] ImmutableArray<ulong> Values);

[PostcardSerializable]
internal readonly partial record struct NewPolicies(uint Bits, ImmutableArray<ulong> Values);
