using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>One kind of entry in the lock.</summary>
internal interface ILockSource
{
    /// <summary>The entry for a type of this project, or for one that such a type leads to; null if this source has none.</summary>
    LockEntry? EntryOf(INamedTypeSymbol type, TypeCatalog catalog, CancellationToken cancellation);
}

/// <summary>Works out what the lock of a compilation should say.</summary>
internal static class LockSources
{
    private static readonly ILockSource[] All =
    [
        new FixedBytesSource(),
        new EnumSource(),
        new CanonicalSource(),
        new PackedSource(),
        new LayoutSource(Layouts.Postcard),
        new LayoutSource(Layouts.Sway),
        new Tables.TableSource(),
    ];

    public static IReadOnlyList<LockEntry> Read(Compilation compilation, CancellationToken cancellation)
    {
        var catalog = TypeCatalog.Of(compilation);
        var roots = TypeCatalog.TypesIn(compilation.Assembly.GlobalNamespace, withNamespaces: true).Where(type => type.TypeKind != TypeKind.Enum).InSourceOrder().ToList();
        var seen = new HashSet<ISymbol>(roots, SymbolEqualityComparer.Default);
        var pending = new Queue<(INamedTypeSymbol Type, ISymbol Holder)>(roots.Select(type => (type, (ISymbol)type)));
        Dictionary<string, LockEntry> entries = [];
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var (type, holder) = pending.Dequeue();
            foreach (var entry in All.Select(source => source.EntryOf(type, catalog, cancellation)).OfType<LockEntry>().Where(entry => !entries.ContainsKey(entry.Key)))
            {
                var at = Own(type) ?? holder;
                var lines = entry.Lines.Select(line => line with { At = Own(line.At) ?? at }).ToList();
                entries.Add(entry.Key, entry with { Lines = lines, At = at, IsReferenced = Own(type) is null });
                foreach (var line in lines)
                {
                    foreach (var used in line.Uses.Select(used => used.OriginalDefinition).Where(seen.Add))
                    {
                        pending.Enqueue((used, line.At!));
                    }
                }
            }
        }

        return [.. entries.Values];

        ISymbol? Own(ISymbol? symbol) => compilation.Assembly.Is(symbol?.ContainingAssembly) ? symbol!.OriginalDefinition : null;
    }
}
