using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>What a writer of any layout starts with: its span, what happens when that is full, and the depth left.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly ref struct Destination(Span<byte> span, WriterOverflow overflow, Depth depth)
{
    /// <summary>A caller's span, cut to the size limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Destination(Span<byte> span, EncodeOptions? options)
        : this(span, WriterOverflow.DestinationTooSmall, Depth.Of(options))
    {
        int maxSize = options?.MaxSize ?? Limits.Size;
        if (span.Length > maxSize)
        {
            Span = span[..maxSize];
            Overflow = WriterOverflow.SizeLimit(maxSize);
        }
    }

    public Span<byte> Span { get; } = span;

    public WriterOverflow Overflow { get; } = overflow;

    public Depth Depth { get; } = depth;
}
