using System.Collections.Concurrent;
using System.Collections.Immutable;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Works out the canonical shape of a marked type, for the types that hold it.</summary>
/// <remarks>
/// A type that meets itself on the way is <see cref="CanonicalShape.Unknown"/>, and so is every type that holds an unknown one.
/// All types of a cycle therefore get the same answer wherever the search began, and any answer can be remembered.
/// </remarks>
internal sealed class ShapeResolver(TypeCatalog catalog)
{
    // A generic type can hold ever larger instances of itself, and so never meet itself.
    private const int MaxMentionedTypes = 32;

    private readonly ConcurrentDictionary<INamedTypeSymbol, CanonicalShape> _shapes = new(SymbolEqualityComparer.IncludeNullability);

    public CanonicalShape Of(INamedTypeSymbol type, ImmutableStack<INamedTypeSymbol> resolving)
    {
        if (_shapes.TryGetValue(type, out var known))
        {
            return known;
        }

        if (resolving.Any(outer => outer.Is(type)) || (type.IsGenericType && type.Mentioned().Count() > MaxMentionedTypes) || !Stack.HasRoom())
        {
            return CanonicalShape.Unknown;
        }

        return _shapes.GetOrAdd(type, Resolve(type, resolving.Push(type)));
    }

    private CanonicalShape Resolve(INamedTypeSymbol type, ImmutableStack<INamedTypeSymbol> resolving)
    {
        if (!type.ContainingAssembly.Is(catalog.Compilation.Assembly))
        {
            var recorded = type.Attribute(Marks.WireType);
            return new CanonicalShape(recorded.Named("StaticSize") is int size and >= 0 ? size : null, recorded.Named("StaticOnly") is not true);
        }

        if (type.IsUnion())
        {
            return CanonicalShapes.OfUnion([.. UnionReader.VariantsOf(type, catalog).Select(variant => Of(variant, resolving))]);
        }

        var members = catalog.MembersOf(type).Where(member => !member.IsIgnored)
            .Select(member => new MemberModel(member.Name, WireTypeReader.Read(catalog, member, resolving), Setter.None, IsForbidden: false));
        return CanonicalLayout.Of(type.Header(), [.. members]).Shape;
    }
}
