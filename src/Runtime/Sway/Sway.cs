using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>
/// Encodes and decodes the arguments, results and logs of Sway programs, in version 1 of their encoding. It is not the canonical one.
/// </summary>
public static partial class Sway
{
    // The first four take the calls that give no options. A flat value is far below the default limits, and whatever is amiss goes the
    // general way.

    /// <inheritdoc cref="Encode{T}(T, Span{byte}, EncodeOptions?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T>(T value, Span<byte> destination)
        where T : ISway<T> => Encode<T, T>(value, destination);

    /// <inheritdoc cref="Encode{T}(T, Span{byte}, EncodeOptions?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<T, TCodec>(T value, Span<byte> destination)
        where TCodec : ISway<T>
    {
        if (TCodec.FlatSize < 0)
        {
            return Encode<T, TCodec>(value, destination, options: null);
        }

        if (destination.Length < TCodec.FlatSize || (!typeof(T).IsValueType && value is null))
        {
            return EncodeApart<T, TCodec>(value, destination);
        }

        TCodec.EncodeFlat(value, destination);
        return TCodec.FlatSize;
    }

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, DecodeOptions?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode<T>(ReadOnlySpan<byte> bytes)
        where T : ISway<T> => Decode<T, T>(bytes);

    /// <inheritdoc cref="Decode{T}(ReadOnlySpan{byte}, DecodeOptions?)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Decode<T, TCodec>(ReadOnlySpan<byte> bytes)
        where TCodec : ISway<T>
    {
        if (TCodec.FlatSize < 0)
        {
            return Decode<T, TCodec>(bytes, options: null);
        }

        if (bytes.Length == TCodec.FlatSize)
        {
            bool isValid = true;
            T value = TCodec.DecodeFlat(bytes, ref isValid);
            if (isValid)
            {
                return value;
            }
        }

        return DecodeApart<T, TCodec>(bytes);
    }

    /// <summary>Decodes the value at the start of the bytes through a codec, and says where it ends.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static T Decode<T, TCodec>(ReadOnlySpan<byte> bytes, out int consumed, DecodeOptions? options = null)
        where TCodec : ISway<T> => DecodeEntry<T, SwayDecodePass<T, TCodec>>.First(bytes, out consumed, options);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int EncodeApart<T, TCodec>(T value, Span<byte> destination)
        where TCodec : ISway<T> => Encode<T, TCodec>(value, destination, options: null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T DecodeApart<T, TCodec>(ReadOnlySpan<byte> bytes)
        where TCodec : ISway<T> => Decode<T, TCodec>(bytes, options: null);
}
