using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

public ref partial struct __Layout__Reader
{
    internal ByteReader Core;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal __Layout__Reader(ReadOnlySpan<byte> input, ReadOnlyMemory<byte> borrowed, DecodeOptions options) =>
        Core = new ByteReader(input, borrowed, options);

    /// <inheritdoc cref="CanonicalReader.Failed"/>
    public readonly bool Failed => Core.Error is not null;

    /// <inheritdoc cref="DecodeOptions.IsLenient"/>
    public readonly bool IsLenient => Core.IsLenient;

    /// <summary>The offset of the next byte in the input.</summary>
    public readonly int Position => Core.Position;

    /// <summary>Refuses the bytes, unless they have been refused already.</summary>
    /// <param name="kind">Why.</param>
    /// <param name="offset">The <see cref="Position"/> of the fault.</param>
    /// <param name="reason">What is wrong, in lower case and with no full stop.</param>
    public void Fail(DecodeErrorKind kind, int offset, string reason) => Core.Fail(kind, offset, reason);

    /// <inheritdoc cref="CanonicalReader.FailedIn"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool FailedIn(string member) => Core.FailedIn(member);

    /// <inheritdoc cref="CanonicalReader.Refuses"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool Refuses(int offset, string? problem) => Core.Refuses(offset, problem);

    /// <inheritdoc cref="CanonicalReader.Enter"/>
    public bool Enter() => Core.Enter();

    /// <inheritdoc cref="CanonicalReader.Leave"/>
    public void Leave() => Core.Leave();

    /// <summary>Takes bytes as they are, in place; none on failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadRaw(int length) => Core.Take(length);

    /// <summary>Fails because the next tag is that of no variant of <paramref name="union"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void FailUnknownTag(string union) => Core.FailUnknownTag(union, PeekTag());
}
