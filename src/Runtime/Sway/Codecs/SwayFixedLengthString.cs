using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>
/// <c>str[N]</c>: exactly so many bytes of UTF-8, with no count. A string of another length is refused, not padded or cut.
/// </summary>
public abstract class SwayFixedLengthString<TLength> : ISway<string>
    where TLength : IWireLength
{
    /// <inheritdoc/>
    public static int MinSize => TLength.Value;

    /// <inheritdoc/>
    public static long SizeOf(in string value, SwaySizer sizer) => LengthOf(value);

    /// <inheritdoc/>
    public static void Encode(in string value, ref SwayWriter writer) => Encoding.UTF8.GetBytes(value, writer.Core.Take(LengthOf(value)));

    /// <inheritdoc/>
    public static string Decode(ref SwayReader reader) => reader.Core.TakeString(TLength.Value);

    /// <inheritdoc/>
    public static int Compare(in string left, in string right) => StrictUtf8.Compare(left, right);

    private static int LengthOf(string value)
    {
        int length = StrictUtf8.ByteCount(value);
        return length == TLength.Value
            ? length
            : throw new EncodeException($"A str[{TLength.Value}] cannot hold a string of {length} bytes of UTF-8.");
    }
}
