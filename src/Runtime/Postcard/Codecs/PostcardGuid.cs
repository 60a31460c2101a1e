using System.Runtime.CompilerServices;
using FuelCodegen.Conversions;

namespace FuelCodegen.Codecs;

/// <summary>A <see cref="Guid"/> as Rust's uuid has it: a byte string of 16.</summary>
public readonly struct PostcardGuid : IPostcard<Guid>
{
    /// <inheritdoc/>
    public static int MinSize => 1 + Bytes16.Length;

    /// <inheritdoc/>
    public static long SizeOf(in Guid value, PostcardSizer sizer) => MinSize;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in Guid value, ref PostcardWriter writer)
    {
        writer.WriteCount(Bytes16.Length);
        writer.Write(GuidConversion.ToWire(value));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Guid Decode(ref PostcardReader reader)
    {
        int start = reader.Position;
        if (reader.ReadVarint() is not Bytes16.Length and var length)
        {
            Refuse(length, start, ref reader);
        }

        return GuidConversion.FromWire(reader.Read<Bytes16>());
    }

    /// <inheritdoc/>
    public static int Compare(in Guid left, in Guid right) => GuidConversion.ToWire(left).CompareTo(GuidConversion.ToWire(right));

    private static void Refuse(ulong length, int start, ref PostcardReader reader) =>
        reader.Fail(DecodeErrorKind.OutOfRange, start, $"a Guid takes {Bytes16.Length} bytes, not {length}");
}
