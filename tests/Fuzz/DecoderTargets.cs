using FuelCodegen.Fuzz.Specimens;
using FuelCodegen.Transactions;

namespace FuelCodegen.Fuzz;

/// <summary>The decoders of the three layouts, strict and lenient.</summary>
internal static class DecoderTargets
{
    public delegate bool Decoder<T>(ReadOnlySpan<byte> bytes, out T? value, out DecodeException? error, DecodeOptions options);

    public static Target CanonicalTarget => new("canonical", CanonicalSeeds, input =>
    {
        CheckCanonical<Transaction>(input);
        CheckCanonical<Receipt>(input);
        CheckCanonical<Mixed>(input);
    });

    public static Target PackedTarget => new("packed", PackedSeeds, input => RoundTrips<Order>(input, Packed.TryDecode, value => Packed.Encode(value)));

    public static Target PostcardTarget => new("postcard", () => [Postcard.Encode(Seeds.Stored)], input => RoundTrips<Stored>(input, Postcard.TryDecode, value => Postcard.Encode(value)));

    public static IEnumerable<byte[]> CanonicalSeeds() => [.. Seeds.Transactions.Select(transaction => Canonical.Encode(transaction)), Canonical.Encode(Seeds.Receipt), Canonical.Encode(Seeds.Mixed)];

    public static IEnumerable<byte[]> PackedSeeds() => Seeds.Orders.Select(order => Packed.Encode(order));

    public static void CheckCanonical<T>(byte[] input)
        where T : ICanonical<T>
    {
        var error = RoundTrips<T>(input, Canonical.TryDecode, value => Canonical.Encode(value));
        Canonical.TryValidate<T>(input, out var validation);
        Target.Require(validation?.Message == error?.Message, "validation finds what decoding does");
    }

    /// <summary>Returns the error of strict decoding, if there is one.</summary>
    public static DecodeException? RoundTrips<T>(byte[] input, Decoder<T> decode, Func<T, byte[]> encode)
    {
        bool isStrict = decode(input, out T? strict, out var error, DecodeOptions.Strict);
        bool isLenient = decode(input, out T? lenient, out var lenientError, DecodeOptions.Lenient);

        // The entry points turn an exception from user code into a DecodeException, and must not hide one of ours that way.
        Target.Require(error?.InnerException is null && lenientError?.InnerException is null, "nothing is thrown inside");
        Target.Require(!isStrict || (isLenient && encode(strict!).SequenceEqual(input)), "what decodes strictly re-encodes to itself");
        Target.Require(!isLenient || (decode(encode(lenient!), out T? again, out _, DecodeOptions.Strict) && Equals(again, lenient)), "what decodes leniently round-trips");
        return error;
    }
}
