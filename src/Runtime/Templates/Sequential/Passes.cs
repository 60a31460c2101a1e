using System.Runtime.CompilerServices;

namespace FuelCodegen;

internal readonly struct __Layout__EncodePass<T, TCodec> : IEncodePass<T>
    where TCodec : __Encodable__<T>
{
    public static bool AllowsNull => __Layout__Sizer.AllowsNull<T, TCodec>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in T value, Depth depth) => new __Layout__Sizer(depth).SizeOf<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode(in T value, Destination destination)
    {
        var writer = new __Layout__Writer { Core = new ByteWriter(destination) };
        TCodec.Encode(value, ref writer);
        return writer.Core.Position;
    }
}

internal readonly struct __Layout__DecodePass<T, TCodec> : IDecodePass<T>
    where TCodec : I__Layout__<T>
{
    public static bool TakesAll => __Layout__Reader.TakesAll<T, TCodec>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> bytes, ReadOnlyMemory<byte> borrowed, DecodeOptions options, out int consumed, out DecodeException? error)
    {
        var reader = new __Layout__Reader(bytes, borrowed, options);
        T value = default!;
        try
        {
            // A value that runs to the end would be cut short unnoticed by the size limit.
            value = !TakesAll || reader.Core.Require((uint)bytes.Length) ? TCodec.Decode(ref reader) : value;
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            reader.Core.FailThrown(refusal);
        }

        (consumed, error) = (reader.Position, reader.Core.Error);
        return value;
    }

    public static DecodeException? Validate(ReadOnlySpan<byte> bytes, DecodeOptions? options) =>
        DecodeEntry<T, __Layout__DecodePass<T, TCodec>>.TryWhole(bytes, out _, out var error, options) ? null : error;
}
