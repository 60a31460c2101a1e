using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>
/// Compares the keys of a decoded map by what they are on the wire. So arrays and classes are found by their content,
/// and no input can choose keys that collide, as it could with the unseeded hash codes of integers.
/// </summary>
internal sealed class PostcardKeys<T, TCodec> : IComparer<T>, IEqualityComparer<T>
    where T : notnull
    where TCodec : IPostcard<T>
{
    private static readonly EncodeOptions Unlimited = new() { MaxSize = int.MaxValue - 1, MaxDepth = int.MaxValue };

    public static PostcardKeys<T, TCodec> Instance { get; } = new();

    /// <summary>Null for plain strings, whose own comparer does all of this.</summary>
    public static IEqualityComparer<T>? Equality { get; } = typeof(TCodec) == typeof(PostcardString) ? null : Instance;

    public int Compare(T? x, T? y) => TCodec.Compare(x!, y!);

    public bool Equals(T? x, T? y) => Compare(x, y) == 0;

    public int GetHashCode(T key)
    {
        try
        {
            // The hash of strings is the one in .NET that is made to withstand chosen input.
            using var bytes = new RentedBytes((Postcard.SizeOf<T, TCodec>(key, Unlimited) + 1) & ~1);
            bytes.Span.Clear();
            Postcard.Encode<T, TCodec>(key, bytes.Span, Unlimited);
            return string.GetHashCode(MemoryMarshal.Cast<byte, char>(bytes.Span));
        }
        catch (EncodeException)
        {
            // Looking up a key that has no encoding is no error.
            return 0;
        }
    }
}
