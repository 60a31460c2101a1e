using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FuelCodegen.Codecs;

namespace FuelCodegen.Views;

/// <summary>The bytes of one packed value or member within a viewed input. Generated views are made of these.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct PackedCursor
{
    private readonly ReadOnlySpan<byte> _input;
    private readonly DecodeOptions _options;
    private readonly Root _root;

    private PackedCursor(ReadOnlySpan<byte> input, DecodeOptions options, Root root)
    {
        _input = input;
        _options = options;
        _root = root;
        Length = input.Length;
    }

    /// <summary>Where these bytes start in the viewed ones.</summary>
    public int Offset { get; private init; }

    /// <summary>How many they are.</summary>
    public int Length { get; private init; }

    /// <summary>The bytes, in place.</summary>
    public ReadOnlySpan<byte> Bytes => _input.Slice(Offset, Length);

    /// <summary>The input again, if it may be written.</summary>
    private Span<byte> Writable { get; init; }

    /// <summary>Whether a type around these bytes has an invariant.</summary>
    private bool IsGuarded { get; init; }

    /// <summary>Stands at the value that the bytes start with. One of variable size takes them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCursor Open<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options)
        where T : IPacked<T>
    {
        options ??= DecodeOptions.Strict;
        var whole = new PackedCursor(bytes, options, Root<T>.Instance);
        int length = T.FixedSize < 0 ? bytes.Length : T.FixedSize;
        return length <= bytes.Length && length <= options.MaxSize ? whole with { Length = length } : throw whole.Error();
    }

    /// <inheritdoc cref="Open"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PackedCursor OpenMutable<T>(Span<byte> bytes, DecodeOptions? options)
        where T : IPacked<T> => Open<T>(bytes, options) with { Writable = bytes };

    /// <summary>Checks that the members of fixed size are there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCursor WithAtLeast(int size) => Length >= size ? this : throw Error();

    /// <summary>Checks a variant's tag.</summary>
    public PackedCursor WithTag(byte tag) => Bytes[0] == tag ? this : throw Error();

    /// <summary>Notes that the value here has an invariant, which writes inside it must keep.</summary>
    public PackedCursor Guarded() => this with { IsGuarded = true };

    /// <summary>A member's bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedCursor At(int offset, int length) => this with { Offset = Offset + offset, Length = length };

    /// <summary>The integer here, at its own width. Any bytes are one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadInteger<T>()
        where T : unmanaged, IBinaryInteger<T> => IntegerBytes.BigEndian(MemoryMarshal.Read<T>(Bytes));

    /// <summary>The <see cref="FixedBytesAttribute"/> value here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadFixed<T>()
        where T : unmanaged, IFixedBytes<T> => MemoryMarshal.Read<T>(Bytes);

    /// <summary>Decodes the value here.</summary>
    public T Read<T, TCodec>()
        where TCodec : IPacked<T>
    {
        var reader = new PackedReader(Bytes, default, _options);
        T value = reader.ReadCatching<T, TCodec>();
        bool mayTrail = reader.IsLenient && Offset + Length == _input.Length;
        return reader.Failed || (reader.Remaining > 0 && !mayTrail) ? throw Error(reader.Core.Error) : value;
    }

    /// <summary>The bytes, in place, after a check that they are UTF-8.</summary>
    public ReadOnlySpan<byte> ReadUtf8() => StrictUtf8.IndexOfInvalid(Bytes) < 0 ? Bytes : throw Error();

    /// <summary>Overwrites the fixed-size value here, or throws and changes nothing.</summary>
    public void Write<T, TCodec>(in T value)
        where TCodec : IPacked<T>
    {
        using var encoded = new RentedBytes(Length);
        Packed.Encode<T, TCodec>(value, encoded.Span);
        WriteBytes(encoded.Span);
    }

    /// <summary>Overwrites the bytes here with as many others, or throws and changes nothing.</summary>
    public void WriteBytes(scoped ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length != Length)
        {
            throw new ArgumentException($"The member has {Length} bytes, so {bytes.Length} cannot take their place.", nameof(bytes));
        }

        var place = Writable.Slice(Offset, Length);
        if (!IsGuarded)
        {
            bytes.CopyTo(place);
            return;
        }

        using var before = new RentedBytes(Length);
        place.CopyTo(before.Span);
        bytes.CopyTo(place);

        // Strictly, since a repair would hide what the invariant refuses.
        if (_root.Diagnose(_input, _options.IsLenient ? _options with { IsLenient = false } : _options) is { } error)
        {
            before.Span.CopyTo(place);
            throw error.Kind == DecodeErrorKind.InvalidValue ? new EncodeException($"The write would make the value invalid: {error.Reason}") : error;
        }
    }

    /// <summary>The number of 32-byte elements here.</summary>
    internal int CountElements() => Length % PackedElement.Size == 0 ? Length / PackedElement.Size : throw Error();

    /// <summary>The very error that decoding the whole input gives, so that a view carries no path while all is well.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private DecodeException Error(DecodeException? local = null) =>
        _root.Diagnose(_input, _options) ?? local ?? new DecodeException(DecodeErrorKind.TrailingBytes, Offset, "bytes follow the value");

    private abstract class Root
    {
        public abstract DecodeException? Diagnose(ReadOnlySpan<byte> input, DecodeOptions options);
    }

    private sealed class Root<T> : Root
        where T : IPacked<T>
    {
        public static Root<T> Instance { get; } = new();

        public override DecodeException? Diagnose(ReadOnlySpan<byte> input, DecodeOptions options) => Packed.TryDecode(input, out T? _, out _, out var error, options) ? null : error;
    }
}
