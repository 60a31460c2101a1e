using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>What our attributes say of a type.</summary>
internal static class Marks
{
    public const string Variant = "VariantAttribute";
    public const string FixedBytes = "FixedBytesAttribute";
    public const string WireType = "WireTypeAttribute";

    /// <summary>
    /// The attributes that make the generator write a file, in the order in which they take charge of a type that has several.
    /// </summary>
    public static readonly IReadOnlyList<string> Triggers = [FixedBytes, .. LayoutNames.All.Select(LayoutNames.AttributeName), Variant];

    public static string? Trigger(this INamedTypeSymbol type) => Triggers.FirstOrDefault(name => type.Attribute(name) is not null);

    /// <summary>A type's own layouts, and for a variant those of the unions above it.</summary>
    public static Layouts Layouts(this INamedTypeSymbol type) => type.OwnLayouts() | type.TaggedLayouts();

    public static bool IsMarked(this INamedTypeSymbol type) => type.Layouts() != Model.Layouts.None;

    public static bool IsUnion(this INamedTypeSymbol type) => type.IsAbstract && type.OwnLayouts() != Model.Layouts.None;

    /// <summary>The unions that a type derives from or implements, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> Unions(this INamedTypeSymbol type) =>
        type.Ancestors().Concat(type.AllInterfaces).Where(IsUnion);

    public static bool IsVariant(this INamedTypeSymbol type) => type.Attribute(Variant) is not null;

    public static ulong? Tag(this INamedTypeSymbol type) => type.Attribute(Variant).Argument() as ulong?;

    public static ulong? Prefix(this INamedTypeSymbol type) => type.CanonicalAttribute().Named("Prefix") as ulong?;

    public static bool HasFieldTraits(this INamedTypeSymbol type) => type.AndAncestors()
        .Concat(type.IsVariant() ? type.Unions() : [])
        .Any(part => part.CanonicalAttribute().Named("FieldTraits") is true);

    public static bool IsEncodeOnly(this INamedTypeSymbol type) =>
        (type.IsVariant() ? type.Unions() : []).Prepend(type)
            .Any(part => part.Attribute("PackedSerializableAttribute").Named("EncodeOnly") is true);

    public static Header Header(this INamedTypeSymbol type)
    {
        var unions = type.IsUnion() ? type.Unions().Prepend(type) : type.IsVariant() ? type.Unions() : [];
        var outermost = unions.LastOrDefault(union => union.CanonicalAttribute() is not null);
        return new Header(outermost?.Prefix(), type.Tag(), type.TaggedLayouts(), type.IsUnion() ? null : type.Prefix());
    }

    private static AttributeData? CanonicalAttribute(this INamedTypeSymbol type) => type.Attribute("CanonicalSerializableAttribute");

    private static Layouts TaggedLayouts(this INamedTypeSymbol type) =>
        type.IsVariant() ? type.Unions().Aggregate(Model.Layouts.None, (all, union) => all | union.OwnLayouts()) : Model.Layouts.None;

    private static Layouts OwnLayouts(this INamedTypeSymbol type)
    {
        var layouts = Model.Layouts.None;
        foreach (var attribute in type.GetAttributes())
        {
            if (attribute.AttributeClass is { } kind && kind.IsIn("FuelCodegen"))
            {
                layouts |= LayoutNames.OfAttribute(kind.Name);
            }
        }

        return layouts;
    }
}
