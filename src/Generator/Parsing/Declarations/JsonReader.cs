using System.Runtime.CompilerServices;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Decides what System.Text.Json must be told of a type. Whatever the user has told it wins.</summary>
internal static class JsonReader
{
    public const string Namespace = "System.Text.Json.Serialization";

    private static readonly ConditionalWeakTable<Compilation, HashSet<ISymbol>> Converted = new();

    public static bool HasConverter(ISymbol symbol) => UserAttributes(symbol).Any(attribute =>
        attribute.AttributeClass?.AndAncestors().Any(kind => kind.Name == "JsonConverterAttribute" && kind.IsIn(Namespace)) is true);

    /// <summary>A union's variants, each with its <c>$type</c>; none if the user has given the union a JSON form.</summary>
    public static IReadOnlyList<(INamedTypeSymbol Type, string Name)> VariantsOf(INamedTypeSymbol type, TypeCatalog catalog)
    {
        var variants = type.IsUnion() ? UnionReader.VariantsOf(type, catalog).ToList() : [];
        if (variants.Count == 0 || ListsItsVariants(type) || variants.Prepend(type).Any(part => HasOwnForm(part, catalog.Compilation)))
        {
            return [];
        }

        // Two variants may have one simple name, in different types or namespaces.
        var shared = variants.ToLookup(variant => variant.Name);
        return [.. variants.Select(variant => (variant, shared[variant.Name].Count() == 1 ? variant.Name : FullName(variant)))];
    }

    public static EquatableArray<JsonVariant> Read(INamedTypeSymbol type, TypeCatalog catalog) =>
        [.. VariantsOf(type, catalog).Select(variant => Describe(variant.Type, variant.Name, type))];

    /// <summary>The types that a converter class serves: the T of the <c>JsonConverter&lt;T&gt;</c> that it derives from.</summary>
    public static IEnumerable<ITypeSymbol> ServedBy(INamedTypeSymbol converter) => converter.Ancestors()
        .Where(ancestor => ancestor.MetadataName == "JsonConverter`1" && ancestor.IsIn(Namespace))
        .Select(ancestor => ancestor.TypeArguments[0]);

    /// <summary>Whether the project has a converter for a type, and so most likely puts that into its options.</summary>
    public static bool IsConvertedIn(Compilation compilation, ITypeSymbol type) =>
        Converted.GetValue(compilation, FindConverted).Contains(type.OriginalDefinition);

    /// <summary>The instances of generic types with these names that the project's code makes with <c>new</c>.</summary>
    public static IEnumerable<INamedTypeSymbol> Created(Compilation compilation, IReadOnlyCollection<string> names) =>
        from tree in names.Count == 0 ? [] : compilation.SyntaxTrees
        where !tree.IsToolWritten()
        from creation in tree.GetRoot().DescendantNodes().OfType<ObjectCreationExpressionSyntax>()
        where creation.Type.DescendantNodesAndSelf().OfType<GenericNameSyntax>().Any(name => names.Contains(name.Identifier.ValueText))
        let type = compilation.GetSemanticModel(tree)
            .GetSpeculativeTypeInfo(creation.SpanStart, creation.Type, SpeculativeBindingOption.BindAsTypeOrNamespace).Type
        where type is INamedTypeSymbol
        select (INamedTypeSymbol)type;

    private static IEnumerable<AttributeData> UserAttributes(ISymbol symbol) =>
        symbol.GetAttributes().Where(attribute => attribute.ApplicationSyntaxReference?.SyntaxTree.IsOurs() is not true);

    private static bool ListsItsVariants(INamedTypeSymbol union) =>
        UserAttributes(union).Any(attribute =>
            attribute.Is("JsonDerivedTypeAttribute", Namespace) || attribute.Is("JsonPolymorphicAttribute", Namespace));

    // The serializer refuses a $type beside a converter, also one that is only given in its options.
    private static bool HasOwnForm(INamedTypeSymbol type, Compilation compilation) =>
        HasConverter(type) || IsConvertedIn(compilation, type);

    private static HashSet<ISymbol> FindConverted(Compilation compilation)
    {
        var converters = TypeCatalog.TypesIn(compilation.Assembly.GlobalNamespace, withNamespaces: true)
            .Where(type => ServedBy(type).Any())
            .ToList();
        var created = Created(compilation, [.. converters.Where(converter => converter.Arity > 0).Select(converter => converter.Name)]);
        return new(converters.Concat(created).SelectMany(ServedBy).Select(type => type.OriginalDefinition), SymbolEqualityComparer.Default);
    }

    private static JsonVariant Describe(INamedTypeSymbol variant, string name, INamedTypeSymbol union)
    {
        var parameters = TypeArguments(union);
        var arguments = TypeArguments(variant).Select(argument => parameters.FindIndex(parameter => parameter.Is(argument)));
        return new JsonVariant(variant.IsGenericType ? Unbound(variant) : variant.QualifiedName(), name, [.. arguments]);
    }

    private static List<ITypeSymbol> TypeArguments(INamedTypeSymbol type) =>
        [.. type.AndContainers().Reverse().SelectMany(part => part.TypeArguments)];

    private static string Unbound(INamedTypeSymbol type) => type.OriginalDefinition.ConstructUnboundGenericType().QualifiedName();

    private static string FullName(INamedTypeSymbol type) =>
        string.Join(".", type.AndContainers().Reverse().Select(part => part.Name).Prepend(ScopeReader.NamespaceOf(type)))
            .Replace("@", "")
            .TrimStart('.');
}
