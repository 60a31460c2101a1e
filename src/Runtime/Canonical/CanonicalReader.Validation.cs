using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

// Checking bytes without building values. A layout walk is this same pass with a recorder listening.
public ref partial struct CanonicalReader
{
    /// <summary>Whether a layout walk wants each field told to <see cref="Record"/>.</summary>
    public readonly bool IsWalking => Recorder is not null;

    /// <summary>Checks the member whose static part is at <paramref name="offset"/>, and says whether it is sound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Validate<T>(ReadOnlySpan<byte> part, int offset, string member, bool malleable = false)
        where T : ICanonical<T> => Validate<T, T>(part, offset, member, malleable);

    /// <inheritdoc cref="Validate{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Validate<T, TCodec>(ReadOnlySpan<byte> part, int offset, string member, bool malleable = false)
        where TCodec : ICanonical<T>
    {
        Recorder?.Enter(member, malleable);
        ValidateNested<T, TCodec>(part[offset..]);
        Recorder?.Leave();
        return !FailedIn(member);
    }

    /// <summary>Checks a variant as the value of its union.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void ValidateVariant<T>(ReadOnlySpan<byte> part)
        where T : ICanonical<T> => T.Validate(part, ref this);

    /// <summary>Like <see cref="ExpectTag"/>, and tells a layout walk of the word.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool ValidateTag(scoped ReadOnlySpan<byte> part, int offset, ulong tag, string variant) =>
        ExpectTag(part, offset, tag) && RecordWord(part[offset..], LayoutFieldKind.Tag, variant);

    /// <summary>Like <see cref="ExpectPrefix"/>, and tells a layout walk of the word.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool ValidatePrefix(scoped ReadOnlySpan<byte> part, int offset, ulong prefix) =>
        ExpectPrefix(part, offset, prefix) && RecordWord(part[offset..], LayoutFieldKind.Prefix);

    /// <summary>Reads the member at <paramref name="offset"/> for an invariant. It moves nothing, and leaves any fault for validation to report.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public readonly T Peek<T, TCodec>(ReadOnlySpan<byte> part, int offset)
        where TCodec : ICanonical<T>
    {
        var ahead = this;
        return ahead.ReadNested<T, TCodec>(part, offset);
    }

    /// <summary>Like <see cref="Peek"/>, for the content of a byte string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public readonly ReadOnlySpan<byte> PeekBytes(ReadOnlySpan<byte> part, int offset)
    {
        var ahead = this;
        return ahead.ReadPadded(ReadUInt64(part, offset));
    }

    /// <summary>Tells a layout walk of a field. Ask <see cref="IsWalking"/> first, to spare making the text.</summary>
    /// <param name="bytes">The field's slice of the input, padding included.</param>
    /// <param name="padding">How many of those bytes are padding.</param>
    /// <param name="kind">What the bytes are.</param>
    /// <param name="text">The field's value for people.</param>
    /// <param name="name">The field's name within the current member, if it has its own.</param>
    public readonly void Record(scoped ReadOnlySpan<byte> bytes, int padding, LayoutFieldKind kind, string text, string? name = null)
    {
        if (!Failed && !bytes.IsEmpty)
        {
            Recorder?.Add(OffsetOf(bytes), bytes.Length, padding, kind, text, name);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly bool RecordWord(scoped ReadOnlySpan<byte> part, LayoutFieldKind kind, string? text = null)
    {
        if (IsWalking)
        {
            Record(part[..Codec.Word], 0, kind, text ?? ReadUInt64(part, 0).ToString(CultureInfo.InvariantCulture));
        }

        return true;
    }

    /// <summary>Tells a layout walk of bytes and the padding that follows them in the input.</summary>
    internal readonly void RecordPadded(scoped ReadOnlySpan<byte> bytes, LayoutFieldKind kind, string? text = null)
    {
        if (IsWalking && !Failed && !bytes.IsEmpty)
        {
            int padded = (int)Codec.Padded(bytes.Length);
            Record(_input.Slice(OffsetOf(bytes), padded), padded - bytes.Length, kind, text ?? LayoutRecorder.Describe(bytes));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ValidateNested<T, TCodec>(ReadOnlySpan<byte> part)
        where TCodec : ICanonical<T>
    {
        if (Codec.Has<T, TCodec>(CodecFeatures.Inspection))
        {
            TCodec.Validate(part, ref this);
        }
        else
        {
            ValidateByDecoding<T, TCodec>(part);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ValidateWhole<T, TCodec>()
        where TCodec : ICanonical<T>
    {
        var part = Rest;
        if (TakeStatic<T, TCodec>(part))
        {
            ValidateNested<T, TCodec>(part);
        }
    }

    private void ValidateByDecoding<T, TCodec>(ReadOnlySpan<byte> part)
        where TCodec : ICanonical<T>
    {
        int start = _position;
        T value = ReadCatching<T, TCodec>(part);
        if (IsWalking && !Failed)
        {
            var content = _input[start.._position];
            Record(part[..Measure<T, TCodec>(part, 0)], 0, LayoutFieldKind.Value, Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
            Record(content, 0, LayoutFieldKind.Content, LayoutRecorder.Describe(content));
        }
    }
}
