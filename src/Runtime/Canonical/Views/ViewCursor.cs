using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FuelCodegen.Codecs;

namespace FuelCodegen.Views;

/// <summary>Where one value's two parts lie in encoded bytes. Generated views wrap one. The static part is known to be all there.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref partial struct ViewCursor
{
    private readonly ReadOnlySpan<byte> _input;
    private readonly ViewRoot _root;
    private readonly Guard _guard;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ViewCursor(ReadOnlySpan<byte> input, ViewRoot root, int offset, int dynamicOffset, Guard guard)
    {
        _input = input;
        _root = root;
        Offset = offset;
        DynamicOffset = dynamicOffset;
        _guard = guard;
    }

    /// <summary>Where the static part starts.</summary>
    public int Offset { get; }

    /// <summary>Where the dynamic part starts.</summary>
    public int DynamicOffset { get; }

    /// <summary>The input from the static part on.</summary>
    public ReadOnlySpan<byte> Part => _input[Offset..];

    /// <summary>Stands at the value that the bytes start with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ViewCursor Open<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options)
        where T : ICanonical<T> => Open<T>(bytes, options, isWritable: false);

    /// <summary>A reader whose dynamic cursor stands at this value's dynamic part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CanonicalReader Reader() => new(_input, _root.Options, DynamicOffset);

    /// <summary>Stands at a member that has no dynamic part, or the first that has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ViewCursor At(int offset) => MovedTo(Offset + offset, DynamicOffset);

    /// <summary>Stands at the member that a reader has been brought to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ViewCursor At(scoped ReadOnlySpan<byte> part, int offset, scoped in CanonicalReader reader)
    {
        ThrowIfFailed(reader);
        return MovedTo(reader.OffsetOf(part) + offset, reader.Position);
    }

    /// <summary>This cursor, after a check of the variant's tag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ViewCursor WithTag(int offset, ulong tag) => ReadUInt64(offset) == tag ? this : throw Unexpected(this, offset, tag, DecodeErrorKind.UnknownTag);

    /// <summary>This cursor, after a check of the type's prefix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ViewCursor WithPrefix(int offset, ulong prefix) => ReadUInt64(offset) == prefix ? this : throw Unexpected(this, offset, prefix, DecodeErrorKind.InvalidPrefix);

    /// <summary>This cursor, if the union here has the tag of one of its variants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ViewCursor WithKnownTag<T>(bool isKnown)
        where T : ICanonical<T>
    {
        if (!isKnown)
        {
            Validate<T>();
        }

        return this;
    }

    /// <summary>This cursor, if the union here holds the variant that was asked for.</summary>
    /// <exception cref="InvalidCastException">It holds another.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ViewCursor AsVariant(int offset, ulong tag, string variant) => ReadUInt64(offset) == tag ? this : throw OtherVariant(ReadUInt64(offset), tag, variant);

    /// <summary>Reads a word of the static part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ReadUInt64(int offset) => BinaryPrimitives.ReadUInt64BigEndian(_input.Slice(Offset + offset, Codec.Word));

    /// <summary>Reads the <see cref="FixedBytesAttribute"/> value here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadFixed<T>()
        where T : unmanaged, IFixedBytes<T> => Unsafe.SizeOf<T>() % Codec.Word == 0 ? MemoryMarshal.Read<T>(Part) : Read<T, T>();

    /// <summary>Decodes the value here.</summary>
    public T Read<T>()
        where T : ICanonical<T> => Read<T, T>();

    /// <inheritdoc cref="Read{T}"/>
    public T Read<T, TCodec>()
        where TCodec : ICanonical<T>
    {
        var reader = Reader();
        T value = reader.ReadCatching<T, TCodec>(Part);
        ThrowIfFailed(reader);
        return value;
    }

    /// <summary>The byte string here.</summary>
    public ReadOnlySpan<byte> ReadBytes()
    {
        var reader = Reader();
        var bytes = reader.ReadPadded(ReadUInt64(0));
        ThrowIfFailed(reader);
        return bytes;
    }

    /// <summary>The bytes of fixed length here.</summary>
    public ReadOnlySpan<byte> ReadBytes(int length)
    {
        var reader = Reader();
        var bytes = reader.Unpad(Part, length);
        ThrowIfFailed(reader);
        return bytes;
    }

    /// <summary>The string here, as valid UTF-8.</summary>
    public ReadOnlySpan<byte> ReadUtf8()
    {
        var reader = Reader();
        var utf8 = CanonicalString.ReadUtf8(Part, ref reader);
        ThrowIfFailed(reader);
        return utf8;
    }

    /// <summary>The elements of the counted list here.</summary>
    /// <param name="measure">Calls <see cref="MeasureWhole"/> from code that knows the element's type, where it is several times faster.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ElementCursor Elements<T, TCodec>(Func<ViewCursor, EncodedSize> measure)
        where TCodec : ICanonical<T>
    {
        var reader = Reader();
        int count = reader.ReadCount(Part, Codec.MinSize<T, TCodec>());
        ThrowIfFailed(reader);
        return new ElementCursor(this, count, Codec.Stride<T, TCodec>(), isCounted: true, measure);
    }

    /// <summary>The elements of the list of fixed length here.</summary>
    public ElementCursor Elements<T, TCodec>(int length)
        where TCodec : ICanonical<T> => new(this, length, Codec.Stride<T, TCodec>(), isCounted: false, static element => element.Measure<T, TCodec>(isWhole: false));

    /// <summary>The sizes of the whole value that starts here, after a check that all of it is there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EncodedSize MeasureWhole<T, TCodec>()
        where TCodec : ICanonical<T>
    {
        var part = Part;
        var size = Codec.PeekSize<T, TCodec>(part);
        return size.Total <= part.Length ? size : MeasureSlowly<T, TCodec>(this);
    }

    /// <summary>Makes every check of decoding on the value here, and allocates nothing.</summary>
    public void Validate<T>()
        where T : ICanonical<T>
    {
        var reader = Reader();
        ViewRoot<T>.For(_root.Options, _root.IsWritable).Validate(Part, ref reader);
        ThrowIfFailed(reader);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ViewCursor MovedTo(int offset, int dynamicOffset) => new(_input, _root, offset, dynamicOffset, _guard);

    /// <summary>Throws the error that decoding would, if a reader of these bytes has failed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ThrowIfFailed(scoped in CanonicalReader reader)
    {
        if (reader.Error is { } error)
        {
            Throw(_root, _input, error);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ViewCursor Open<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options, bool isWritable)
        where T : ICanonical<T>
    {
        var root = ViewRoot<T>.For(options ?? DecodeOptions.Strict, isWritable);
        var reader = new CanonicalReader(bytes, root.Options);
        var input = reader.Rest;
        if (!reader.TakeStatic<T, T>(input))
        {
            Throw(root, input, reader.Error!);
        }

        return new ViewCursor(input, root, 0, reader.Position, default);
    }

    // It takes the cursor by value, so that the caller's can stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static EncodedSize MeasureSlowly<T, TCodec>(ViewCursor at)
        where TCodec : ICanonical<T> => at.Measure<T, TCodec>(isWhole: true);

    [DoesNotReturn]
    private static void Throw(ViewRoot root, ReadOnlySpan<byte> input, DecodeException met) => throw root.Diagnose(input) ?? met;

    private static InvalidCastException OtherVariant(ulong found, ulong tag, string variant) => new($"The value has the tag {found}, and {variant} has the tag {tag}.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static DecodeException Unexpected(ViewCursor at, int offset, ulong expected, DecodeErrorKind kind)
    {
        var reader = at.Reader();
        reader.Expect(at.Part, offset, expected, kind);
        return at._root.Diagnose(at._input) ?? reader.Error!;
    }

    private EncodedSize Measure<T, TCodec>(bool isWhole)
        where TCodec : ICanonical<T>
    {
        var reader = Reader();
        int staticSize = reader.Measure<T, TCodec>(Part, 0);
        ThrowIfFailed(reader);
        reader.Advance(isWhole ? staticSize : 0);
        int start = reader.Position;
        reader.Skip<T, TCodec>(Part, 0);
        ThrowIfFailed(reader);
        return new EncodedSize(staticSize, reader.Position - start);
    }
}
