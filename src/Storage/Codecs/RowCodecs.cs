using System.Collections.Immutable;
using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Storage;

/// <summary>The codecs that <see cref="TableCodec"/> names, for generated code and for codecs of your own to build on.</summary>
[EditorBrowsable(EditorBrowsableState.Advanced)]
public static class RowCodecs
{
    /// <summary>No bytes.</summary>
    public static IRowCodec<Unit> Unit { get; } = new BuiltInCodec<Unit>(_ => [], bytes => bytes.IsEmpty ? default : throw WrongLength(0, bytes));

    /// <summary>The bytes themselves.</summary>
    public static IRowCodec<byte[]> RawArray { get; } =
        new BuiltInCodec<byte[]>(value => [.. value ?? throw new ArgumentNullException(nameof(value))], bytes => bytes.ToArray());

    /// <summary>The bytes themselves.</summary>
    public static IRowCodec<ReadOnlyMemory<byte>> RawMemory { get; } = new BuiltInCodec<ReadOnlyMemory<byte>>(value => value.ToArray(), bytes => bytes.ToArray());

    /// <summary>The bytes themselves.</summary>
    public static IRowCodec<ImmutableArray<byte>> RawImmutableArray { get; } = new BuiltInCodec<ImmutableArray<byte>>(value => value.AsSpan().ToArray(), bytes => [.. bytes]);

    /// <summary>The bytes of a fixed-size type.</summary>
    public static IRowCodec<T> Raw<T>()
        where T : unmanaged, IFixedBytes<T> =>
        new BuiltInCodec<T>(value => FixedBytes.AsSpan(value).ToArray(), bytes => FixedBytes.From<T>(Exactly(Unsafe.SizeOf<T>(), bytes)));

    /// <summary>An unsigned integer, big-endian at its own width.</summary>
    public static IRowCodec<T> Primitive<T>()
        where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T> => new BuiltInCodec<T>(
            value =>
            {
                byte[] bytes = new byte[Unsafe.SizeOf<T>()];
                value.WriteBigEndian(bytes);
                return bytes;
            },
            bytes => T.ReadBigEndian(Exactly(Unsafe.SizeOf<T>(), bytes), isUnsigned: true));

    /// <summary>The canonical layout, decoded strictly.</summary>
    public static IRowCodec<T> Canonical<T>()
        where T : ICanonical<T> => new BuiltInCodec<T>(value => FuelCodegen.Canonical.Encode(value), bytes => FuelCodegen.Canonical.Decode<T>(bytes));

    /// <summary>The canonical layout of a type that is not its own codec, decoded strictly.</summary>
    public static IRowCodec<T> Canonical<T, TCodec>()
        where TCodec : ICanonical<T> =>
        new BuiltInCodec<T>(value => FuelCodegen.Canonical.Encode<T, TCodec>(value), bytes => FuelCodegen.Canonical.Decode<T, TCodec>(bytes));

    /// <summary>The packed layout. For a marked type, the codec is the type itself.</summary>
    public static IRowCodec<T> Packed<T, TCodec>()
        where TCodec : IPacked<T> => new BuiltInCodec<T>(value => FuelCodegen.Packed.Encode<T, TCodec>(value), bytes => FuelCodegen.Packed.Decode<T, TCodec>(bytes));

    /// <summary>The Postcard layout, decoded as a node does: bytes left over are ignored. For a marked type, the codec is the type itself.</summary>
    public static IRowCodec<T> Postcard<T, TCodec>()
        where TCodec : IPostcard<T> =>
        new BuiltInCodec<T>(value => FuelCodegen.Postcard.Encode<T, TCodec>(value), bytes => FuelCodegen.Postcard.Decode<T, TCodec>(bytes, DecodeOptions.Lenient));

    /// <summary>Encodes one member of a value.</summary>
    public static Func<T, byte[]> Part<T, TPart>(Func<T, TPart> member, IRowCodec<TPart> codec) => value => codec.Encode(member(value));

    /// <summary>A codec whose arrays are safe for a store to keep: a user's own might hand out one that it goes on writing to.</summary>
    internal static BuiltInCodec<T> Owning<T>(IRowCodec<T> codec, [CallerArgumentExpression(nameof(codec))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(codec, name);
        return codec as BuiltInCodec<T> ?? new BuiltInCodec<T>(value => [.. codec.Encode(value)], codec.Decode);
    }

    private static ReadOnlySpan<byte> Exactly(int length, ReadOnlySpan<byte> bytes) => bytes.Length == length ? bytes : throw WrongLength(length, bytes);

    private static FormatException WrongLength(int length, ReadOnlySpan<byte> bytes) => new($"It has {bytes.Length} bytes, and must have {length}.");
}

/// <summary>A codec that returns a new array each time.</summary>
internal sealed class BuiltInCodec<T>(Func<T, byte[]> encode, Func<ReadOnlySpan<byte>, T> decode) : IRowCodec<T>
{
    public byte[] Encode(T value) => encode(value);

    public T Decode(ReadOnlySpan<byte> bytes) => decode(bytes);
}
