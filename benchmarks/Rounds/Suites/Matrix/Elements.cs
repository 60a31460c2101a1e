using MemoryPack;

namespace FuelCodegen.Rounds.Matrix;

internal enum Side : byte
{
    Buy,
    Sell,
    Hold,
}

/// <summary>Has padding in the canonical layout, which strict decoding must check.</summary>
[FixedBytes(20)]
internal readonly partial struct Address;

/// <summary>A class whose values all have one size.</summary>
[CanonicalSerializable, PostcardSerializable, MemoryPackable]
internal sealed partial record Quote(ulong Price, uint Volume, bool IsFirm);

[CanonicalSerializable, PostcardSerializable, MemoryPackable]
internal sealed partial record Tagged<T>(uint Tag, T Value)
    where T : ICanonical<T>, IPostcard<T>;

[CanonicalSerializable, PostcardSerializable, MemoryPackable]
[MemoryPackUnion(0, typeof(Cash)), MemoryPackUnion(1, typeof(Cheque))]
internal abstract partial record Payment;

[Variant(0), MemoryPackable]
internal sealed partial record Cash(ulong Amount) : Payment;

[Variant(1), MemoryPackable]
internal sealed partial record Cheque(ulong Amount, string Bank) : Payment;

/// <summary>Stands for a type from another library.</summary>
internal readonly record struct Meters(ulong Value);

/// <summary>A user's codec, written as the manual shows.</summary>
internal sealed class MetersCodec : ICanonical<Meters>, IPostcard<Meters>
{
    public static int StaticSize => 8;

    public static void EncodeStatic(in Meters value, ref CanonicalWriter writer) => writer.WriteWord(value.Value);

    public static Meters Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => new(reader.ReadUInt64(part, 0));

    public static long SizeOf(in Meters value, PostcardSizer sizer) => PostcardSizer.SizeOfVarint(value.Value);

    public static void Encode(in Meters value, ref PostcardWriter writer) => writer.WriteVarint(value.Value);

    public static Meters Decode(ref PostcardReader reader) => new((ulong)reader.ReadVarint(bits: 64));
}
