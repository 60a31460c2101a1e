using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>A hand-written codec, held to the sizes that it states. Generated code puts this around each.</summary>
public abstract class PackedCustom<T, TCodec> : IPacked<T>
    where TCodec : IPacked<T>
{
    /// <inheritdoc/>
    public static int FixedSize => TCodec.FixedSize;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long SizeOf(in T value, PackedSizer sizer) => sizer.SizeOf<T, TCodec>(value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(in T value, ref PackedWriter writer)
    {
        var outer = writer.Core.Confine<TCodec>(SizeOf(value, writer.Sizer));
        TCodec.Encode(value, ref writer);
        writer.Core.Release<TCodec>(outer);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode(ref PackedReader reader)
    {
        if (FixedSize < 0)
        {
            return TCodec.Decode(ref reader);
        }

        // So the codec can count on its bytes being there.
        if (!reader.Core.Require((uint)FixedSize))
        {
            return default!;
        }

        int start = reader.Position;
        T value = TCodec.Decode(ref reader);
        return reader.Failed || reader.Position - start == FixedSize ? value : throw WrongSize(reader.Position - start);
    }

    /// <inheritdoc/>
    public static int Compare(in T left, in T right) => TCodec.Compare(left, right);

    private static CodecException WrongSize(int read) => new(typeof(TCodec), $"read {read} bytes, but states {FixedSize}");
}

public abstract partial class PackedConverted<T, TConversion, TWire, TCodec>
{
    /// <inheritdoc/>
    public static int FixedSize => TCodec.FixedSize;
}

public abstract partial class PackedValues<T>
{
    internal abstract int FixedSize { get; }
}

public abstract partial class PackedValues<T, TCodec>
{
    internal sealed override int FixedSize => TCodec.FixedSize;
}

public readonly partial struct PackedOf<T>
{
    /// <inheritdoc/>
    public static int FixedSize => Values.FixedSize;
}
