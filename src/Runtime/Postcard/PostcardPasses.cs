using System.Runtime.CompilerServices;

namespace FuelCodegen;

internal readonly struct PostcardEncodePass<T, TCodec> : IEncodePass<T>
    where TCodec : IPostcard<T>
{
    public static bool AllowsNull => TCodec.AllowsNull;

    public static long SizeOf(in T value, Depth depth) => TCodec.SizeOf(value, new PostcardSizer(depth));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode(in T value, Destination destination)
    {
        var postcard = new PostcardWriter { Core = new ByteWriter(destination) };
        TCodec.Encode(value, ref postcard);
        return postcard.Core.Position;
    }
}

internal readonly struct PostcardDecodePass<T, TCodec> : IDecodePass<T>
    where TCodec : IPostcard<T>
{
    public static bool TakesAll => false;

    public static T Decode(ReadOnlySpan<byte> bytes, ReadOnlyMemory<byte> borrowed, DecodeOptions options, out int consumed, out DecodeException? error)
    {
        var reader = new PostcardReader(bytes, borrowed, options);
        T value = default!;
        try
        {
            value = TCodec.Decode(ref reader);
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            reader.Core.FailThrown(refusal);
        }

        (consumed, error) = (reader.Position, reader.Core.Error);
        return value;
    }
}
