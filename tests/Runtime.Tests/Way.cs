namespace FuelCodegen.Runtime.Tests;

/// <summary>What decoding gave: a value and how many bytes it took, or an error.</summary>
internal sealed record Outcome<T>(T? Value, int Consumed, DecodeException? Error);

/// <summary>One layout's entry points for one type, so that a test is written once for all layouts.</summary>
internal sealed record Way<T>(
    Func<T, byte[]> Encode,
    Func<T, byte[], int> EncodeInto,
    Func<T, int> SizeOf,
    Func<byte[], DecodeOptions, Outcome<T>> DecodeFirst,
    Func<byte[], DecodeOptions, DecodeException?> Validate)
{
    private const byte Unwritten = 0xa5;

    public T Decode(byte[] bytes, DecodeOptions? options = null)
    {
        var outcome = DecodeFirst(bytes, options ?? DecodeOptions.Strict);
        Assert.Null(outcome.Error);
        Assert.Equal(bytes.Length, outcome.Consumed);
        return outcome.Value!;
    }

    /// <summary>Every way to write the value gives these bytes, and touches none after them.</summary>
    public void AssertWrites(T value, byte[] expected)
    {
        Assert.Equal(Convert.ToHexStringLower(expected), Convert.ToHexStringLower(Encode(value)));
        Assert.Equal(expected.Length, SizeOf(value));
        foreach (int spare in (int[])[0, 70])
        {
            byte[] buffer = new byte[expected.Length + spare];
            Array.Fill(buffer, Unwritten);
            Assert.Equal(expected.Length, EncodeInto(value, buffer));
            Assert.True(buffer.AsSpan().StartsWith(expected), "A span gets the same bytes as an array.");
            Assert.False(buffer.AsSpan(expected.Length).ContainsAnyExcept(Unwritten), "No byte after the value is touched.");
        }
    }

    /// <summary>The value has these bytes, which decode to a value that has them too. Returns that value.</summary>
    public T AssertBytes(T value, byte[] expected)
    {
        AssertWrites(value, expected);
        Assert.Null(Validate(expected, DecodeOptions.Strict));
        T decoded = Decode(expected);
        Assert.Equal(expected, Encode(decoded));
        return decoded;
    }

    /// <summary>Decoding and validation refuse the bytes alike, and nothing is thrown inside.</summary>
    public DecodeException AssertRefuses(byte[] bytes, DecodeErrorKind kind, DecodeOptions? options = null)
    {
        var error = DecodeFirst(bytes, options ?? DecodeOptions.Strict).Error;
        Assert.Equal(kind, error?.Kind);
        Assert.Null(error!.InnerException);
        Assert.Equal(error.Message, Validate(bytes, options ?? DecodeOptions.Strict)?.Message);
        return error;
    }
}

internal static class Way
{
    public static Way<T> InCanonical<T>() => new(
        value => Canonical.Encode(value),
        (value, buffer) => Canonical.Encode(value, buffer.AsSpan()),
        value => Canonical.SizeOf(value),
        (bytes, options) => Canonical.TryDecode(bytes, out T? value, out int used, out var error, options)
            ? new(value, used, null)
            : new(default, 0, error),
        (bytes, options) => Canonical.TryValidate<T>(bytes, out var error, options) ? null : error);

    public static Way<T> InPostcard<T>() => new(
        value => Postcard.Encode(value),
        (value, buffer) => Postcard.Encode(value, buffer.AsSpan()),
        value => Postcard.SizeOf(value),
        (bytes, options) => Postcard.TryDecode(bytes, out T? value, out int used, out var error, options)
            ? new(value, used, null)
            : new(default, 0, error),
        (bytes, options) => Postcard.TryValidate<T>(bytes, out var error, options) ? null : error);

    public static Way<T> InPacked<T>() => new(
        value => Packed.Encode(value),
        (value, buffer) => Packed.Encode(value, buffer.AsSpan()),
        value => Packed.SizeOf(value),
        (bytes, options) => Packed.TryDecode(bytes, out T? value, out int used, out var error, options)
            ? new(value, used, null)
            : new(default, 0, error),
        (bytes, options) => Packed.TryValidate<T>(bytes, out var error, options) ? null : error);
}
