using System.Buffers;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>What a writer does when its span is full: fetch another, or throw the error that fits.</summary>
internal abstract class WriterOverflow
{
    public static WriterOverflow DestinationTooSmall { get; } = new Throwing(static () =>
        new ArgumentException("The destination is too small for the value. Size it with SizeOf, or use TryEncode."));

    public static WriterOverflow ValueChanged { get; } = new Throwing(static () => Changed());

    /// <summary>The bytes handed out so far. Less what is unused, it is a position.</summary>
    public long HandedOut { get; protected set; }

    public static EncodeException Changed() => new("The value changed while it was being encoded.");

    public static WriterOverflow SizeLimit(int maxSize) => maxSize == Limits.Size ? DefaultLimit.Instance : PastLimit(maxSize);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Span<byte> Refill(WriterOverflow? overflow, int unused, int needed)
    {
        if (overflow is null)
        {
            throw new CodecException(typeof(ICanonical<>), "that claims to be Aligned wrote more bytes than the size that it states");
        }

        // The writer takes the bytes without looking again.
        var span = overflow.Refill(unused, needed);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)needed, (uint)span.Length, nameof(needed));
        return span;
    }

    public abstract Span<byte> Refill(int unused, int needed);

    private static Throwing PastLimit(int maxSize) => new(() => EncodeException.TooLarge(maxSize));

    /// <summary>For the writer that is confined to one part of one member.</summary>
    public static class Of<TCodec>
    {
        public static WriterOverflow Instance { get; } = new Throwing(static () =>
            new CodecException(typeof(TCodec), "wrote more bytes than the size that it states"));
    }

    private static class DefaultLimit
    {
        public static WriterOverflow Instance { get; } = PastLimit(Limits.Size);
    }

    private sealed class Throwing(Func<Exception> error) : WriterOverflow
    {
        public override Span<byte> Refill(int unused, int needed) => throw error();
    }
}

/// <summary>Hands a writer's bytes on in pieces, so that a value of any size is hashed or copied without being measured first.</summary>
internal sealed class StreamingOverflow(IBufferWriter<byte> output) : WriterOverflow
{
    private int _current;
    private int _maxSize;

    public void Start(int maxSize) => (HandedOut, _current, _maxSize) = (0, 0, maxSize);

    public override Span<byte> Refill(int unused, int needed)
    {
        Flush(unused);
        long allowed = _maxSize - HandedOut;
        if (needed > allowed)
        {
            throw EncodeException.TooLarge(_maxSize);
        }

        var span = output.GetSpan(needed);
        _current = (int)Math.Min(span.Length, allowed);
        HandedOut += _current;
        return span[.._current];
    }

    public void Flush(int unused)
    {
        if (_current > unused)
        {
            output.Advance(_current - unused);
        }

        HandedOut -= unused;
        _current = 0;
    }
}
