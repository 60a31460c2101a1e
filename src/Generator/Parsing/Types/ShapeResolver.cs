using System.Collections.Concurrent;
using System.Collections.Immutable;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>A marked type's shape in each layout whose offsets depend on one.</summary>
/// <param name="IsInDoubt">Whether it holds what cannot be written, so that its shapes will change when that is mended.</param>
internal readonly record struct TypeShapes(CanonicalShape Canonical, PackedShape Packed, bool IsInDoubt = false)
{
    public static TypeShapes Unknown { get; } = new(CanonicalShape.Unknown, PackedShape.Open);
}

/// <summary>Works out the shapes of a marked type, for the types that hold it.</summary>
/// <remarks>
/// A type that meets itself on the way is <see cref="TypeShapes.Unknown"/>, and so is every type that holds an unknown one.
/// All types of a cycle therefore get the same answer wherever the search began, and any answer can be remembered.
/// </remarks>
internal sealed class ShapeResolver(TypeCatalog catalog)
{
    // A generic type can hold ever larger instances of itself, and so never meet itself.
    private const int MaxMentionedTypes = 32;

    private readonly ConcurrentDictionary<INamedTypeSymbol, TypeShapes> _shapes = new(SymbolEqualityComparer.IncludeNullability);

    public TypeShapes Of(INamedTypeSymbol type, ImmutableStack<INamedTypeSymbol> resolving)
    {
        if (_shapes.TryGetValue(type, out var known))
        {
            return known;
        }

        bool isEndless = type.IsGenericType && type.Mentioned().Count() > MaxMentionedTypes;
        if (resolving.Any(outer => outer.Is(type)) || isEndless || !StackGuard.HasRoom())
        {
            return TypeShapes.Unknown;
        }

        return _shapes.GetOrAdd(type, Resolve(type, resolving.Push(type)));
    }

    private TypeShapes Resolve(INamedTypeSymbol type, ImmutableStack<INamedTypeSymbol> resolving)
    {
        if (!type.ContainingAssembly.Is(catalog.Compilation.Assembly))
        {
            var recorded = type.Attribute(Marks.WireType);
            var packed = PackedShape.OfFixedSize(recorded.Named("PackedSize") as int?);
            return new TypeShapes(
                new CanonicalShape(
                    recorded.Named("StaticSize") is int size and >= 0 ? size : null,
                    recorded.Named("StaticOnly") is not true),
                type.IsEncodeOnly() ? packed with { Kind = PackedKind.EncodeOnly } : packed);
        }

        if (type.IsUnion())
        {
            var variants = UnionReader.VariantsOf(type, catalog).Select(variant => Of(variant, resolving)).ToList();
            return new TypeShapes(
                CanonicalShapes.OfUnion([.. variants.Select(variant => variant.Canonical)]),
                PackedLayout.OfUnion([.. variants.Select(variant => variant.Packed)], type.IsEncodeOnly()),
                variants.Exists(variant => variant.IsInDoubt));
        }

        var members = catalog.MembersOf(type).Where(member => !member.IsIgnored)
            .Select(member => new MemberModel(member.Name, WireTypeReader.Read(catalog, member, resolving), Setter.None, IsForbidden: false)
            {
                PackedAs = MemberReader.PackedAs(member),
            })
            .ToList();
        var header = type.Header();
        return new TypeShapes(
            CanonicalLayout.Of(header, members).Shape,
            type.Layouts().Has(Layouts.Packed) ? PackedLayout.Of(header, members, type.IsEncodeOnly()).Shape : PackedShape.Open,
            members.Exists(member => BrokenOutline.IsInDoubt(member.Type, type.Layouts())));
    }
}
