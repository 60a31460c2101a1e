using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// What has been worked out about one compilation's types. Each type's model depends on its neighbours,
/// and remembering the answers keeps a run linear in the number of types.
/// </summary>
internal sealed class TypeCatalog
{
    private static readonly ConditionalWeakTable<Compilation, TypeCatalog> Catalogs = new();

    private readonly ConcurrentDictionary<IAssemblySymbol, Lazy<ILookup<ISymbol?, INamedTypeSymbol>>> _descendants =
        new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IAssemblySymbol, Lazy<ILookup<ISymbol?, INamedTypeSymbol>>> _implementers =
        new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<INamedTypeSymbol, IReadOnlyList<MemberSymbol>> _members =
        new(SymbolEqualityComparer.IncludeNullability);
    private readonly ConcurrentDictionary<INamedTypeSymbol, IReadOnlyList<string>> _takenNames = new(SymbolEqualityComparer.Default);

    private TypeCatalog(Compilation compilation)
    {
        Compilation = compilation;
        WireTypes = new WireTypeCache(this);
        Shapes = new ShapeResolver(this);
        Recursion = new RecursionFinder(this);
        Traits = new TraitReader(this);
        Codecs = new CodecReader(compilation);
        Conversions = new ConversionReader(compilation);
    }

    public Compilation Compilation { get; }

    public WireTypeCache WireTypes { get; }

    public ShapeResolver Shapes { get; }

    public RecursionFinder Recursion { get; }

    public TraitReader Traits { get; }

    public CodecReader Codecs { get; }

    public ConversionReader Conversions { get; }

    public static TypeCatalog Of(Compilation compilation) => Catalogs.GetValue(compilation, static key => new TypeCatalog(key));

    /// <summary>The types in a namespace or type, nested ones included.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container, bool withNamespaces) =>
        container.GetTypeMembers().Where(type => !type.IsGenerated()).SelectMany(type => TypesIn(type, withNamespaces: false).Prepend(type))
            .Concat(withNamespaces && container is INamespaceSymbol space
                ? space.GetNamespaceMembers().SelectMany(inner => TypesIn(inner, withNamespaces))
                : []);

    /// <summary>The types of its own assembly that derive from a type or implement it, directly or not.</summary>
    public IEnumerable<INamedTypeSymbol> DescendantsOf(INamedTypeSymbol type)
    {
        if (type.IsSealed)
        {
            return [];
        }

        var descendants = type.TypeKind == TypeKind.Interface
            ? _implementers.GetOrAdd(
                type.ContainingAssembly, static assembly => new(() => Descendants(assembly, each => each.AllInterfaces)))
            : _descendants.GetOrAdd(type.ContainingAssembly, static assembly => new(() => Descendants(assembly, each => each.Ancestors())));
        return descendants.Value[type.OriginalDefinition];
    }

    /// <summary>A type's public state in wire order, ignored members included.</summary>
    public IReadOnlyList<MemberSymbol> MembersOf(INamedTypeSymbol type) => _members.GetOrAdd(type, MemberFinder.Find);

    public IReadOnlyList<string> TakenNamesOf(INamedTypeSymbol type) =>
        _takenNames.GetOrAdd(type.OriginalDefinition, definition => TakenNames.Find(definition, this));

    private static ILookup<ISymbol?, INamedTypeSymbol> Descendants(
        IAssemblySymbol assembly,
        Func<INamedTypeSymbol, IEnumerable<INamedTypeSymbol>> above) =>
        TypesIn(assembly.GlobalNamespace, withNamespaces: true)
            .SelectMany(type => above(type).Select(ancestor => (Ancestor: ancestor.OriginalDefinition, Type: type)))
            .ToLookup(pair => (ISymbol?)pair.Ancestor, pair => pair.Type, SymbolEqualityComparer.Default);
}
