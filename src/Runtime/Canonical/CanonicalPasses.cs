using System.Runtime.CompilerServices;

namespace FuelCodegen;

internal readonly struct CanonicalEncodePass<T, TCodec> : IEncodePass<T>
    where TCodec : ICanonical<T>
{
    public static bool AllowsNull => CanonicalSizer.AllowsNull<T, TCodec>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in T value, Depth depth) => new CanonicalSizer(depth).SizeOf<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode(in T value, Destination destination)
    {
        var writer = new CanonicalWriter(destination);
        writer.Write<T, TCodec>(value);
        return destination.Span.Length - writer.Remaining;
    }
}

internal readonly struct CanonicalDecodePass<T, TCodec> : IDecodePass<T>
    where TCodec : ICanonical<T>
{
    public static bool TakesAll => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> bytes, ReadOnlyMemory<byte> borrowed, DecodeOptions options, out int consumed, out DecodeException? error)
    {
        var reader = new CanonicalReader(bytes, options, borrowed: borrowed);
        T value = default!;
        try
        {
            value = reader.Read<T, TCodec>();
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            reader.FailThrown(refusal);
        }

        (consumed, error) = (reader.Position, reader.Error);
        return value;
    }

    public static DecodeException? Validate(ReadOnlySpan<byte> bytes, DecodeOptions? options) => Inspect(bytes, options, recorder: null);

    public static DecodeException? Inspect(ReadOnlySpan<byte> bytes, DecodeOptions? options, LayoutRecorder? recorder)
    {
        var reader = new CanonicalReader(bytes, options ?? DecodeOptions.Strict) { Recorder = recorder };
        try
        {
            reader.ValidateWhole<T, TCodec>();
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            reader.FailThrown(refusal);
        }

        reader.ExpectEnd(bytes.Length);
        return reader.Error;
    }
}

internal readonly struct StaticPass<T, TCodec> : IEncodePass<T>
    where TCodec : ICanonical<T>
{
    public static long SizeOf(in T value, Depth depth) => new CanonicalSizer(depth).SizeOfStatic<T, TCodec>(value);

    public static int Encode(in T value, Destination destination)
    {
        var writer = new CanonicalWriter(destination);
        writer.WriteStatic<T, TCodec>(value);
        return destination.Span.Length - writer.Remaining;
    }
}

internal readonly struct DynamicPass<T, TCodec> : IEncodePass<T>
    where TCodec : ICanonical<T>
{
    public static long SizeOf(in T value, Depth depth) => new CanonicalSizer(depth).SizeOfDynamic<T, TCodec>(value);

    public static int Encode(in T value, Destination destination)
    {
        // Measuring makes the checks that the static pass would have made.
        SizeOf(value, destination.Depth);
        var writer = new CanonicalWriter(destination);
        writer.WriteDynamic<T, TCodec>(value);
        return destination.Span.Length - writer.Remaining;
    }
}
