namespace FuelCodegen.Codecs;

/// <summary>What sets and maps need to know of their keys in one layout.</summary>
public interface IKeyOrder<T>
{
    /// <summary>The type that writes the keys.</summary>
    static abstract Type Codec { get; }

    /// <summary>Orders keys as Rust's derived <c>Ord</c> does. It gives 0 only for keys with the same bytes.</summary>
    static abstract int Compare(in T left, in T right);

    /// <summary>The size of a key's encoding. It throws for a key that has none.</summary>
    static abstract int SizeOf(in T key, EncodeOptions options);

    /// <summary>Writes a key.</summary>
    static abstract void Encode(in T key, Span<byte> destination, EncodeOptions options);
}

/// <summary>Marks the codecs of converted types, whose own equality may differ from that of their bytes.</summary>
internal interface IConvertingCodec;

internal static class KeyFaults
{
    /// <summary>Why strict decoding refuses a key that compares thus with the one before it.</summary>
    public static string Describe(int order) =>
        order == 0 ? "the key is repeated" : "the key is below the one before it; lenient decoding takes any order";

    public static EncodeException SameBytes(string holder, Type key) =>
        new($"A {holder} has two keys of {key.Name} with the same bytes, so one entry would be lost on decoding.");

    /// <summary>The order of a type whose codec states none.</summary>
    public static int CompareByDefault<T>(in T left, in T right, Type contract) => (left, right) switch
    {
        // A string's own order depends on the culture.
        (string first, string second) => StrictUtf8.Compare(first, second),
        (IComparable<T> comparable, _) => comparable.CompareTo(right),
        _ => throw new CodecException(contract, "is used in a map's key, and needs a Compare method for that"),
    };
}
