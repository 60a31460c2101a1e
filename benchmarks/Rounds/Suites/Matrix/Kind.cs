using System.Diagnostics.CodeAnalysis;
using MemoryPack;

namespace FuelCodegen.Rounds.Matrix;

/// <summary>The races of one kind of element: in each layout, the same elements in each list type, beside MemoryPack's array.</summary>
internal sealed class Kind<TElement>(string name, Func<Random, TElement> next)
{
    private const int Count = 256;
    private const double Spread = 1.5;

    private readonly OrderedDictionary<string, OrderedDictionary<string, Action<Row, TElement[]>>> layouts = [];
    private Action<Row, TElement[]>? peer;

    public Kind<TElement> Peer<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] T>(Func<TElement[], T> hold)
        where T : class
    {
        peer = (row, items) =>
        {
            var value = hold(items);
            row.EnterPeer(
                "memorypack", value, to => MemoryPackSerializer.Serialize(to, value), from => MemoryPackSerializer.Deserialize<T>(from));
        };
        return this;
    }

    /// <summary>Enters a list type in the canonical and Postcard layouts.</summary>
    public Kind<TElement> In<T>(string list, Func<TElement[], T> hold)
        where T : class, ICanonical<T>, IPostcard<T>
    {
        Enter("canonical", list, hold, (value, to) => Canonical.Encode(value, to), from => Canonical.Decode<T>(from));
        Enter("postcard", list, hold, (value, to) => Postcard.Encode(value, to), from => Postcard.Decode<T>(from));
        return this;
    }

    /// <summary>Enters a list type in the packed layout too, which has lists of numbers and fixed bytes only.</summary>
    public Kind<TElement> InAll<T>(string list, Func<TElement[], T> hold)
        where T : class, ICanonical<T>, IPostcard<T>, IPacked<T>
    {
        In(list, hold);
        Enter("packed", list, hold, (value, to) => Packed.Encode(value, to), from => Packed.Decode<T>(from));
        return this;
    }

    private void Enter<T>(string layout, string list, Func<TElement[], T> hold, Func<T, Span<byte>, int> encode, Func<byte[], T> decode)
        where T : class
    {
        if (layouts.TryAdd(layout, []))
        {
            Row.Add($"matrix/{name}/{layout}", row => SetUp(row, layouts[layout]));
        }

        layouts[layout].Add(list, (row, items) =>
        {
            var value = hold(items);
            row.Enter(list, value, to => encode(value, to), decode);
        });
    }

    private void SetUp(Row row, OrderedDictionary<string, Action<Row, TElement[]>> lists)
    {
        var items = Sample.Many(Count, next);
        foreach (var (list, enter) in lists)
        {
            enter(row, items);
            row.AtMost(list, Spread, Spread, [.. lists.Keys]);
            row.Encoding.AllocatesNothing(list);
        }

        peer?.Invoke(row, items);
    }
}
