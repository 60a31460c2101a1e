using System.Runtime.CompilerServices;

namespace FuelCodegen.Contracts;

/// <summary>A codec, which is only a type, as an object that a table can hold.</summary>
internal sealed class CodecType<T, TCodec> : SwayType<T>
    where TCodec : ISway<T>
{
    public static readonly CodecType<T, TCodec> Instance = new();

    public override byte[] Encode(T value) => Sway.Encode<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int Encode(T value, Span<byte> destination) => Sway.Encode<T, TCodec>(value, destination);

    public override int SizeOf(T value) => Sway.SizeOf<T, TCodec>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override T Decode(ReadOnlySpan<byte> bytes) => Sway.Decode<T, TCodec>(bytes);

    public override T Decode(ReadOnlySpan<byte> bytes, out int consumed) => Sway.Decode<T, TCodec>(bytes, out consumed);
}
