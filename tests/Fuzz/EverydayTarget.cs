using System.Collections.Frozen;
using System.Numerics;
using FuelCodegen.Fuzz.Specimens;

namespace FuelCodegen.Fuzz;

/// <summary>.NET's everyday types, type arguments and interface unions, in each layout that holds them.</summary>
internal static class EverydayTarget
{
    public static Target Everyday => new("everyday", Encodings, input =>
    {
        DecoderTargets.CheckCanonical<Moments>(input);
        DecoderTargets.CheckCanonical<Gathered>(input);
        DecoderTargets.RoundTrips<Moments>(input, Packed.TryDecode, value => Packed.Encode(value));
        DecoderTargets.RoundTrips<Moments>(input, Postcard.TryDecode, value => Postcard.Encode(value));
        DecoderTargets.RoundTrips<Gathered>(input, Postcard.TryDecode, value => Postcard.Encode(value));
        ViewTarget.Check<Moments>(input, bytes => Visit(new Moments.MutableView(bytes)));
        ViewTarget.Check<Gathered>(input, bytes => Visit(new Gathered.View(bytes)));
    });

    private static IEnumerable<byte[]> Encodings()
    {
        var moments = new Moments(
            Guid.AllBitsSet,
            TimeSpan.FromTicks(-5),
            TimeOnly.MaxValue,
            DateOnly.MaxValue,
            DateTime.MaxValue,
            DateTimeOffset.MaxValue.ToOffset(TimeSpan.FromHours(-14)),
            -9.99m,
            (true, Level.High),
            Two<short>(-1, 300),
            [1, 2, 300]);
        IFigure dot = new Dot(DateOnly.MinValue);
        IFigure group = new Group([dot, new Group([])]);
        var gathered = new Gathered(
            -129,
            0.5f,
            'é',
            new("k", Guid.Empty),
            Two("a", ""),
            [.. Enumerable.Range(0, 17).Select(i => (ushort)i)],
            [true, false],
            new sbyte[] { -1, 1 },
            [0m, 1m, 1.5m],
            [1, 2, 3],
            [("a", DateTime.MinValue), ("a", DateTime.UnixEpoch)],
            new Dictionary<BigInteger, IFigure> { [1] = dot, [256] = group }.ToFrozenDictionary(),
            new(Comparer<IFigure>.Create((left, right) => (left is Dot).CompareTo(right is Dot))) { [dot] = new([7]), [group] = new([]) });
        return
        [
            Canonical.Encode(moments),
            Canonical.Encode(gathered),
            Packed.Encode(moments),
            Postcard.Encode(moments),
            Postcard.Encode(gathered),
        ];
    }

    private static Couple<T> Two<T>(T first, T second)
    {
        Couple<T> two = default;
        (two[0], two[1]) = (first, second);
        return two;
    }

    private static void Visit(Moments.MutableView view)
    {
        (view.Id, view.Span, view.Time, view.Day) = (view.Id, view.Span, view.Time, view.Day);
        (view.At, view.There, view.Price, view.Pair) = (view.At, view.There, view.Price, view.Pair);
        view.ToValue();
    }

    private static void Visit(Gathered.View view)
    {
        _ = (view.Big, view.Ratio, view.Letter, view.Entry, view.BoxesOffset);
        view.ToValue();
    }
}
