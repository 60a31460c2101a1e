using System.Runtime.CompilerServices;

namespace FuelCodegen;

internal readonly struct CanonicalPass<T> : IEncodePass<T>, IDecodePass<T>
    where T : ICanonical<T>
{
    public static bool TakesAll => false;

    public static long SizeOf(in T value, Depth depth) => new CanonicalSizer(depth).SizeOf(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode(in T value, Destination destination)
    {
        var writer = new CanonicalWriter(destination);
        writer.Write(value);
        return destination.Span.Length - writer.Remaining;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ReadOnlySpan<byte> bytes, ReadOnlyMemory<byte> borrowed, DecodeOptions options, out int consumed, out DecodeException? error)
    {
        var reader = new CanonicalReader(bytes, options, borrowed: borrowed);
        T value = default!;
        try
        {
            value = reader.Read<T>();
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            reader.FailThrown(refusal);
        }

        (consumed, error) = (reader.Position, reader.Error);
        return value;
    }
}

internal readonly struct StaticPass<T> : IEncodePass<T>
    where T : ICanonical<T>
{
    public static long SizeOf(in T value, Depth depth) => new CanonicalSizer(depth).SizeOfStatic(value);

    public static int Encode(in T value, Destination destination)
    {
        var writer = new CanonicalWriter(destination);
        writer.WriteStatic(value);
        return destination.Span.Length - writer.Remaining;
    }
}

internal readonly struct DynamicPass<T> : IEncodePass<T>
    where T : ICanonical<T>
{
    public static long SizeOf(in T value, Depth depth) => new CanonicalSizer(depth).SizeOfDynamic(value);

    public static int Encode(in T value, Destination destination)
    {
        // Measuring makes the checks that the static pass would have made.
        SizeOf(value, destination.Depth);
        var writer = new CanonicalWriter(destination);
        writer.WriteDynamic(value);
        return destination.Span.Length - writer.Remaining;
    }
}
