using System.Runtime.CompilerServices;

namespace FuelCodegen;

internal readonly struct PackedEncodePass<T, TCodec> : IEncodePass<T>
    where TCodec : IPackedEncodable<T>
{
    public static long SizeOf(in T value, Depth depth) => new PackedSizer(depth).SizeOf<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode(in T value, Destination destination)
    {
        var packed = new PackedWriter { Core = new ByteWriter(destination) };
        TCodec.Encode(value, ref packed);
        return packed.Written;
    }
}

internal readonly struct PackedDecodePass<T, TCodec> : IDecodePass<T>
    where TCodec : IPacked<T>
{
    public static bool TakesAll => TCodec.FixedSize < 0;

    public static T Decode(ReadOnlySpan<byte> bytes, ReadOnlyMemory<byte> borrowed, DecodeOptions options, out int consumed, out DecodeException? error)
    {
        var reader = new PackedReader(bytes, borrowed, options);
        T value = !TakesAll || reader.IsWithinLimit(bytes.Length) ? reader.ReadCatching<T, TCodec>() : default!;
        (consumed, error) = (reader.Position, reader.Core.Error);
        return value;
    }
}
