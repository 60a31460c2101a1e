namespace FuelCodegen;

/// <summary>
/// The Postcard encoding of <typeparamref name="T"/>. A marked type implements this for itself.
/// A codec for <see cref="WireCodecAttribute"/> implements it for another type, and needs <see cref="SizeOf"/>, <see cref="Encode"/> and <see cref="Decode"/>.
/// </summary>
public interface IPostcard<T>
{
    /// <summary>No value takes fewer bytes. A list's count is checked against it before anything is allocated.</summary>
    static virtual int MinSize => 1;

    /// <summary>Whether the null reference is a value like any other.</summary>
    static virtual bool AllowsNull => false;

    /// <summary>The size of a value's encoding in bytes.</summary>
    static abstract long SizeOf(in T value, PostcardSizer sizer);

    /// <summary>Writes a value.</summary>
    static abstract void Encode(in T value, ref PostcardWriter writer);

    /// <summary>Reads a value. On bad bytes it calls <see cref="PostcardReader.Fail"/> and returns anything.</summary>
    static abstract T Decode(ref PostcardReader reader);

    /// <summary>Orders the keys of a map as Rust's derived <c>Ord</c> does. It gives 0 only for values with the same bytes.</summary>
    static virtual int Compare(in T left, in T right) => (left, right) switch
    {
        // A string's own order depends on the culture.
        (string first, string second) => Codecs.PostcardString.Compare(first, second),
        (IComparable<T> comparable, _) => comparable.CompareTo(right),
        _ => throw new CodecException(typeof(IPostcard<T>), "is used in a map's key, and needs a Compare method for that"),
    };
}
