using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>
/// Finds the cycles of types that no value can leave. A type ends if all that it must hold ends, and a union if any variant does.
/// </summary>
internal sealed class EndlessTypes(TypeCatalog catalog)
{
    // A generic type can hold ever larger instances of itself. Past this size, its definition stands for them.
    private const int MaxMentionedTypes = 16;
    private const int MaxNamedInMessage = 8;

    private readonly Dictionary<INamedTypeSymbol, Node> _nodes = new(SymbolEqualityComparer.Default);
    private readonly List<Node> _inOrder = [];

    /// <summary>One finding for each cycle, by the type that reports it.</summary>
    public ILookup<ISymbol?, Finding> Find(IEnumerable<INamedTypeSymbol> types, CancellationToken cancellation)
    {
        var roots = types.Where(catalog.Recursion.IsRecursive).Select(NodeOf).ToList();
        for (int i = 0; i < _inOrder.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Connect(_inOrder[i]);
        }

        var ending = new Queue<Node>(_inOrder.Where(node => node.Waiting == 0));
        while (ending.Count > 0)
        {
            foreach (var holder in ending.Dequeue().Holders.Where(holder => --holder.Waiting == 0))
            {
                ending.Enqueue(holder);
            }
        }

        HashSet<Node> visited = [];
        return roots.SelectMany(root => Report(CycleFrom(root, visited)))
            .ToLookup(found => (ISymbol?)found.Type, found => found.Finding, SymbolEqualityComparer.Default);
    }

    private static List<Node> CycleFrom(Node node, HashSet<Node> visited)
    {
        List<Node> path = [];
        for (; node.Waiting > 0 && visited.Add(node); node = node.Onward.Target)
        {
            path.Add(node);
        }

        return [.. path.SkipWhile(step => step != node)];
    }

    private IEnumerable<(INamedTypeSymbol Type, Finding Finding)> Report(List<Node> cycle)
    {
        // Structs that hold each other directly are the compiler's to report.
        int start = cycle.FindIndex(node =>
            node.Type.IsDefinition && node.Onward.Member is { } member && member.Owner.ContainingAssembly.Is(catalog.Compilation.Assembly));
        if (start < 0 || cycle.All(node => node.Type.IsValueType && node.Onward.Member!.Type.Is(node.Onward.Target.Type)))
        {
            yield break;
        }

        var steps = cycle.Skip(start)
            .Concat(cycle.Take(start))
            .Where(node => node.Onward.Member is not null)
            .Select(node => $"{node.Type.Name}.{node.Onward.Member!.Name}")
            .Distinct()
            .ToList();
        string path = string.Join(", then ", steps.Take(MaxNamedInMessage)) + (steps.Count > MaxNamedInMessage ? ", and so on" : "");
        var first = cycle[start].Onward.Member!;
        yield return (cycle[start].Type, new Finding(Descriptors.EndlessType, first.Symbol.Location(), first.Name, path));
    }

    private Node NodeOf(INamedTypeSymbol type)
    {
        type = type.Mentioned().Count() > MaxMentionedTypes ? type.OriginalDefinition : type;
        if (!_nodes.TryGetValue(type, out var node))
        {
            _inOrder.Add(node = _nodes[type] = new Node(type));
        }

        return node;
    }

    private void Connect(Node node)
    {
        node.Needs.AddRange(node.Type.IsUnion()
            ? UnionReader.VariantsOf(node.Type, catalog).Select(variant => new Edge(null, NodeOf(variant)))
            : from member in catalog.MembersOf(node.Type)
              where !member.IsIgnored
              from layout in LayoutNames.All
              where node.Type.Layouts().Has(layout)
              from part in AlwaysHeld(WireTypeReader.Read(catalog, member), layout)
              let held = part.SymbolIn(member, catalog) as INamedTypeSymbol
              where held is not null
              select new Edge(member, NodeOf(held)));
        node.Needs.ForEach(edge => edge.Target.Holders.Add(node));
        node.Waiting = node.Type.IsUnion() ? Math.Min(1, node.Needs.Count) : node.Needs.Count;
    }

    private static IEnumerable<NestedType> AlwaysHeld(WireType type, Layouts layout) => type.For(layout) switch
    {
        ListType { Length: > 0 } list => AlwaysHeld(list.Element, layout),
        (HostedType { IsTuple: true } or ConvertedType) and var whole => whole.Parts().SelectMany(part => AlwaysHeld(part, layout)),
        NestedType nested => [nested],
        _ => [],
    };

    /// <param name="Member">Null from a union to its variant.</param>
    private sealed record Edge(MemberSymbol? Member, Node Target);

    private sealed class Node(INamedTypeSymbol type)
    {
        public INamedTypeSymbol Type { get; } = type;

        public List<Edge> Needs { get; } = [];

        public List<Node> Holders { get; } = [];

        /// <summary>How many more of its needs must end before it does.</summary>
        public int Waiting { get; set; }

        public Edge Onward => Needs.First(edge => edge.Target.Waiting > 0);
    }
}
