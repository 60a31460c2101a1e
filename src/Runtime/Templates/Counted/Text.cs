using System.Runtime.CompilerServices;
using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>A string: the length of its UTF-8, then that.</summary>
public abstract class __Layout__String : I__Layout__<string>, IStringCodec
{
    static int I__Layout__<string>.MinSize => __Layout__Sizer.SizeOfCount(0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long SizeOf(in string value, __Layout__Sizer sizer)
    {
        int length = StrictUtf8.ByteCount(value);
        return __Layout__Sizer.SizeOfCount(length) + (long)length;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Encode(in string value, ref __Layout__Writer writer)
    {
        // No string has fewer bytes than characters, so a wrong guess that it is ASCII writes nothing past its end.
        int start = writer.Core.Position;
        writer.WriteCount(value.Length);
        if (!AsciiText.TryNarrow(value, writer.Core.Take(value.Length)))
        {
            writer.Core.Position = start;
            EncodeAny(value, ref writer);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string Decode(ref __Layout__Reader reader) => reader.Core.TakeString(reader.ReadLength());

    /// <summary>Orders by UTF-8 bytes, as Rust does.</summary>
    public static int Compare(in string left, in string right) => StrictUtf8.Compare(left, right);

    static long I__Layout__<string>.SizeOfElements(ReadOnlySpan<string> values, __Layout__Sizer sizer) =>
        __Layout__Elements<string, __Layout__String>.SizeOf(values, sizer);

    static bool I__Layout__<string>.TryEncodeElements(scoped ReadOnlySpan<string> values, ref __Layout__Writer writer) =>
        __Layout__Elements<string, __Layout__String>.Encode(values, ref writer);

    static bool I__Layout__<string>.TryDecodeElements(scoped Span<string> values, ref __Layout__Reader reader) =>
        __Layout__Elements<string, __Layout__String>.Decode(values, ref reader);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodeAny(string value, ref __Layout__Writer writer)
    {
        int length = StrictUtf8.ByteCount(value);
        writer.WriteCount(length);
        Encoding.UTF8.GetBytes(value, writer.Core.Take(length));
    }
}
