using System.Runtime.InteropServices;

namespace FuelCodegen.Views;

// Overwriting in place. A write either leaves a canonical encoding or leaves the bytes as they were.
public readonly ref partial struct ViewCursor
{
    private const int StackScratch = 256;

    /// <summary>Stands at the value that the bytes start with, and allows writes.</summary>
    public static ViewCursor OpenMutable<T>(Span<byte> bytes, DecodeOptions? options)
        where T : ICanonical<T> => Open<T>(bytes, options, isWritable: true);

    /// <summary>This cursor, with every write at or below it checked against the invariants of <typeparamref name="T"/>.</summary>
    public ViewCursor Guarded<T>()
        where T : ICanonical<T> =>
        _guard.Type is null ? new(_input, _root, Offset, DynamicOffset, new Guard(ViewRoot<T>.For(_root.Options, isWritable: true), Offset, DynamicOffset)) : this;

    /// <summary>Overwrites the fixed-size value here.</summary>
    public void Write<T>(in T value)
        where T : ICanonical<T> => Write<T, T>(value);

    /// <inheritdoc cref="Write{T}"/>
    public void Write<T, TCodec>(in T value)
        where TCodec : ICanonical<T>
    {
        if (!typeof(T).IsValueType)
        {
            ArgumentNullException.ThrowIfNull(value);
        }

        int size = TCodec.StaticSize;
        Span<byte> encoded = size <= StackScratch ? stackalloc byte[size] : new byte[size];
        new PartWriter(ref MemoryMarshal.GetReference(encoded), size, new Depth(Limits.Depth), isSigning: false).WriteNested<T, TCodec>(0, size, value);
        Replace(Offset, encoded);
    }

    /// <summary>Overwrites the byte string here with one of the same length.</summary>
    public void WriteBytes(scoped ReadOnlySpan<byte> value) => Replace(DynamicOffset, SameLength(value, ReadBytes().Length));

    /// <summary>Overwrites the bytes of fixed length here.</summary>
    public void WriteBytes(scoped ReadOnlySpan<byte> value, int length) => Replace(Offset, SameLength(value, ReadBytes(length).Length));

    private static ReadOnlySpan<byte> SameLength(ReadOnlySpan<byte> value, int length) => value.Length == length
        ? value
        : throw new ArgumentException($"An in-place write cannot change a length: there are {length} bytes, not {value.Length}.", nameof(value));

    private void Replace(int offset, scoped ReadOnlySpan<byte> bytes)
    {
        if (!_root.IsWritable)
        {
            throw new InvalidOperationException("The view was opened on read-only bytes.");
        }

        // A writable root is only ever made from a Span, so this gives back what the caller lent.
        var target = MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(_input), _input.Length).Slice(offset, bytes.Length);
        if (_guard.Type is null)
        {
            bytes.CopyTo(target);
            return;
        }

        using var before = new RentedBytes(bytes.Length);
        target.CopyTo(before.Span);
        bytes.CopyTo(target);
        if (CheckGuard() is not { } refusal)
        {
            return;
        }

        before.Span.CopyTo(target);
        if (CheckGuard() is { } alreadyBad)
        {
            Throw(_root, _input, alreadyBad);
        }

        throw new EncodeException($"The write would make the value invalid: {refusal.Reason}");
    }

    private DecodeException? CheckGuard()
    {
        // Lenient checking would repair its own copy of a member, and so let a broken invariant through.
        var options = _root.Options.IsLenient ? _root.Options with { IsLenient = false } : _root.Options;
        var reader = new CanonicalReader(_input, options, _guard.DynamicOffset);
        _guard.Type!.Validate(_input[_guard.Offset..], ref reader);
        return reader.Error;
    }

    /// <summary>The outermost value around a cursor that has an invariant.</summary>
    private readonly record struct Guard(ViewRoot? Type, int Offset, int DynamicOffset);
}
