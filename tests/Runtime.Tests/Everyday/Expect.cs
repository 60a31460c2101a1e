namespace FuelCodegen.Runtime.Tests.Everyday;

/// <summary>
/// Holds a value to bytes that were worked out from the manual. Canonical bytes are words, as <see cref="Hex"/> reads them.
/// </summary>
internal static class Expect
{
    public static byte[] Plain(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));

    public static void Bytes<T>(T value, string canonical, string postcard, string packed)
    {
        Bytes(value, canonical, postcard);
        Assert.Equal(value, Way.InPacked<T>().AssertBytes(value, Plain(packed)));
    }

    public static void Bytes<T>(T value, string canonical, string postcard)
    {
        Assert.Equal(value, Way.InCanonical<T>().AssertBytes(value, Hex.Words(canonical)));
        Assert.Equal(value, Way.InPostcard<T>().AssertBytes(value, Plain(postcard)));
        Assert.Equal(Hex.Words(canonical).Length, Canonical.Walk(value).Fields.Sum(field => field.Length));
    }

    /// <summary>Lenient decoding refuses these too.</summary>
    public static void OutOfRange<T>(string canonical, string postcard, string packed)
    {
        foreach (var options in (DecodeOptions[])[DecodeOptions.Strict, DecodeOptions.Lenient])
        {
            Way.InCanonical<T>().AssertRefuses(Hex.Words(canonical), DecodeErrorKind.OutOfRange, options);
            Way.InPostcard<T>().AssertRefuses(Plain(postcard), DecodeErrorKind.OutOfRange, options);
            Way.InPacked<T>().AssertRefuses(Plain(packed), DecodeErrorKind.OutOfRange, options);
        }
    }

    /// <summary>Strict decoding refuses these bytes, and lenient decoding takes them for the given value.</summary>
    public static void NonCanonical<T>(string canonical, string postcard, T meant)
    {
        Check(Way.InCanonical<T>(), Hex.Words(canonical));
        Check(Way.InPostcard<T>(), Plain(postcard));

        void Check(Way<T> way, byte[] bytes)
        {
            way.AssertRefuses(bytes, DecodeErrorKind.NonCanonical);
            Assert.Equal(way.Encode(meant), way.Encode(way.Decode(bytes, DecodeOptions.Lenient)));
        }
    }
}
