using System.Globalization;
using FuelCodegen.Codecs;

namespace FuelCodegen.Transactions;

/// <summary>A time as a node counts it, in whole seconds.</summary>
/// <param name="Label">The Unix time plus 2^62 + 10.</param>
[PackedSerializable, PostcardSerializable]
public readonly partial record struct Tai64([WireCodec(typeof(PostcardBigEndian<ulong>))] ulong Label)
{
    // The node counts the ten leap seconds of 1972, and none of those since.
    private const long UnixEpoch = (1L << 62) + 10;

    private static readonly Tai64 First = From(DateTimeOffset.MinValue);
    private static readonly Tai64 Last = From(DateTimeOffset.MaxValue);

    private bool IsDate => Label >= First.Label && Label <= Last.Label;

    /// <summary>The second that a date falls in.</summary>
    public static Tai64 From(DateTimeOffset date) => new((ulong)(UnixEpoch + date.ToUnixTimeSeconds()));

    /// <summary>The date, in UTC.</summary>
    /// <exception cref="OverflowException">It is outside the years 1 to 9999.</exception>
    public DateTimeOffset ToDateTimeOffset() => IsDate
        ? DateTimeOffset.FromUnixTimeSeconds((long)Label - UnixEpoch)
        : throw new OverflowException($"The time {Label} is outside the years 1 to 9999.");

    /// <summary>The date, such as <c>2024-08-10 11:27:22Z</c>, or the label if it is outside the years 1 to 9999.</summary>
    public override string ToString() =>
        IsDate ? ToDateTimeOffset().ToString("u", CultureInfo.InvariantCulture) : Label.ToString(CultureInfo.InvariantCulture);
}
