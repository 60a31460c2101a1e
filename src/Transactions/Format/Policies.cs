using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Transactions;

/// <summary>The conditions on a transaction. Each is set or not: <c>new Policies { MaxFee = 1000 }</c>.</summary>
/// <remarks>On the wire, the static part is a mask of those that are set, and the dynamic part their values, lowest bit first.</remarks>
public readonly record struct Policies : ICanonical<Policies>
{
    private const int Count = 6;
    private const int Word = sizeof(ulong);

    private readonly uint _mask;

    // A value that is not set is zero here, which is what makes equality a comparison of fields.
    private readonly Values _values;

    private Policies(uint mask, in Values values) => (_mask, _values) = (mask, values);

    private enum Policy
    {
        Tip,
        WitnessLimit,
        Maturity,
        MaxFee,
        Expiration,
        Owner,
    }

    /// <summary>What the block's producer gets on top of the fee.</summary>
    public ulong? Tip { get => Get(Policy.Tip); init => Set(ref _mask, ref _values, Policy.Tip, value); }

    /// <summary>The most bytes that the encoded witnesses may take.</summary>
    public ulong? WitnessLimit { get => Get(Policy.WitnessLimit); init => Set(ref _mask, ref _values, Policy.WitnessLimit, value); }

    /// <summary>The first block height that may include the transaction.</summary>
    public uint? Maturity { get => (uint?)Get(Policy.Maturity); init => Set(ref _mask, ref _values, Policy.Maturity, value); }

    /// <summary>The most that the transaction may pay. A valid transaction has it.</summary>
    public ulong? MaxFee { get => Get(Policy.MaxFee); init => Set(ref _mask, ref _values, Policy.MaxFee, value); }

    /// <summary>The last block height that may include the transaction.</summary>
    public uint? Expiration { get => (uint?)Get(Policy.Expiration); init => Set(ref _mask, ref _values, Policy.Expiration, value); }

    /// <summary>The position of the input whose owner owns the transaction. A node decodes any word here, and checks it later.</summary>
    public ulong? Owner { get => Get(Policy.Owner); init => Set(ref _mask, ref _values, Policy.Owner, value); }

    static int ICanonical<Policies>.StaticSize => Word;

    static CodecFeatures ICanonical<Policies>.Features => CodecFeatures.Standard;

    /// <summary>Whether the same policies are set, to the same values.</summary>
    public bool Equals(Policies other) => _mask == other._mask && ((ReadOnlySpan<ulong>)_values).SequenceEqual(other._values);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Tip, WitnessLimit, Maturity, MaxFee, Expiration, Owner);

    static long ICanonical<Policies>.SizeOfDynamic(in Policies value, CanonicalSizer sizer) => Word * BitOperations.PopCount(value._mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<Policies>.EncodeStatic(in Policies value, ref CanonicalWriter writer) => writer.WriteWord(value._mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void ICanonical<Policies>.EncodeDynamic(in Policies value, ref CanonicalWriter writer)
    {
        for (uint left = value._mask; left != 0; left &= left - 1)
        {
            writer.WriteWord(value._values[BitOperations.TrailingZeroCount(left)]);
        }
    }

    static Policies ICanonical<Policies>.Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => Read(part, ref reader);

    static void ICanonical<Policies>.Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        var words = reader.Rest;
        var policies = Read(part, ref reader);
        if (reader.IsWalking && !reader.Failed)
        {
            Record(policies, part, words, reader);
        }
    }

    private static void Record(Policies policies, ReadOnlySpan<byte> part, ReadOnlySpan<byte> words, in CanonicalReader reader)
    {
        var set = Enum.GetValues<Policy>().Where(policy => policies.Get(policy) is not null).ToList();
        reader.Record(part[..Word], Word - sizeof(uint), LayoutFieldKind.Value, set.Count == 0 ? "none" : string.Join(", ", set));
        foreach (var (index, policy) in set.Index())
        {
            reader.Record(words.Slice(index * Word, Word), 0, LayoutFieldKind.Value, policies._values[(int)policy].ToString(CultureInfo.InvariantCulture), policy.ToString());
        }
    }

    static void ICanonical<Policies>.Skip(ReadOnlySpan<byte> part, ref CanonicalReader reader) => reader.ReadRaw(Word * BitOperations.PopCount(ReadMask(part, ref reader)));

    private static Policies Read(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        uint mask = ReadMask(part, ref reader);
        var values = default(Values);
        for (uint left = mask; left != 0; left &= left - 1)
        {
            var policy = (Policy)BitOperations.TrailingZeroCount(left);
            var at = reader.Rest;
            ulong value = values[(int)policy] = reader.ReadWord();
            if (value > uint.MaxValue && policy is Policy.Maturity or Policy.Expiration)
            {
                FailHeight(policy, value, at, ref reader);
            }
        }

        return new Policies(mask, values);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint ReadMask(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        uint mask = reader.ReadUInt32(part, 0);
        return mask >> Count == 0 ? mask : FailMask(mask, part, ref reader);
    }

    private static uint FailMask(uint mask, ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        reader.Fail(DecodeErrorKind.UnknownEnumValue, part, $"there is no policy with bit {BitOperations.Log2(mask)}");
        return 0;
    }

    private static void FailHeight(Policy policy, ulong value, ReadOnlySpan<byte> at, ref CanonicalReader reader) =>
        reader.Fail(DecodeErrorKind.OutOfRange, at, $"{policy} is {value}, above the largest block height, {uint.MaxValue}");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set(ref uint mask, ref Values values, Policy policy, ulong? value)
    {
        uint bit = 1u << (int)policy;
        mask = value is null ? mask & ~bit : mask | bit;
        values[(int)policy] = value ?? 0;
    }

    private ulong? Get(Policy policy) => (_mask & (1u << (int)policy)) != 0 ? _values[(int)policy] : null;

    [InlineArray(Count)]
    private struct Values
    {
        private ulong _first;
    }
}
