using System.Runtime.CompilerServices;

namespace FuelCodegen;

public ref partial struct __Layout__Writer
{
    internal ByteWriter Core;

    internal readonly __Layout__Sizer Sizer => new(Core.Depth);

    /// <summary>Writes bytes as they are, with no length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteRaw(scoped ReadOnlySpan<byte> bytes) => bytes.CopyTo(Core.Take(bytes.Length));

    /// <summary>Writes a value of a marked or <see cref="FixedBytesAttribute"/> type, or any value through a codec.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T>(in T value)
        where T : __Encodable__<T> => T.Encode(value, ref this);

    /// <inheritdoc cref="Write{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T, TCodec>(in T value)
        where TCodec : __Encodable__<T> => TCodec.Encode(value, ref this);

    /// <inheritdoc cref="CanonicalWriter.Enter"/>
    public void Enter() => Core.Depth = Core.Depth.Deeper();

    /// <inheritdoc cref="CanonicalWriter.Leave"/>
    public void Leave() => Core.Depth = Core.Depth.Shallower();
}
