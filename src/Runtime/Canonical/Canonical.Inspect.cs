using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen;

// Looking at bytes without decoding them.
public static partial class Canonical
{
    /// <summary>Makes every check of <c>Decode</c>, invariants included, and allocates nothing. No constructor runs.</summary>
    /// <exception cref="DecodeException">The bytes are bad.</exception>
    public static void Validate<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        if (!TryValidate<T>(bytes, out var error, options))
        {
            throw error;
        }
    }

    /// <summary>Like <see cref="Validate"/>, but returns the error instead of throwing it.</summary>
    public static bool TryValidate<T>(ReadOnlySpan<byte> bytes, [NotNullWhen(false)] out DecodeException? error, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        error = Inspect<T>(bytes, options, recorder: null);
        return error is null;
    }

    /// <summary>The path, offset, length and padding of every field of a value.</summary>
    /// <exception cref="EncodeException">The value has no encoding, or is past a limit.</exception>
    public static LayoutWalk Walk<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T>
    {
        options ??= EncodeOptions.Default;
        var limits = new DecodeOptions { MaxSize = options.MaxSize, MaxDepth = options.MaxDepth, MaxEmptyElements = int.MaxValue };
        return WalkBytes<T>(Encode(value, options), limits);
    }

    /// <summary>The path, offset, length and padding of every field of encoded bytes. On bad bytes it goes as far as it can, and holds the error.</summary>
    public static LayoutWalk WalkBytes<T>(ReadOnlyMemory<byte> bytes, DecodeOptions? options = null)
        where T : ICanonical<T>
    {
        var recorder = new LayoutRecorder();
        var error = Inspect<T>(bytes.Span, options, recorder);
        return new LayoutWalk(bytes, recorder.InOrder(), error);
    }

    /// <summary>A value's encoding as text: one word a line, with its offset, field and value.</summary>
    public static string Dump<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => Walk(value, options).ToString();

    private static DecodeException? Inspect<T>(ReadOnlySpan<byte> bytes, DecodeOptions? options, LayoutRecorder? recorder)
        where T : ICanonical<T>
    {
        var reader = new CanonicalReader(bytes, options ?? DecodeOptions.Strict) { Recorder = recorder };
        try
        {
            reader.ValidateWhole<T, T>();
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            reader.FailThrown(refusal);
        }

        reader.ExpectEnd(bytes.Length);
        return reader.Error;
    }
}
