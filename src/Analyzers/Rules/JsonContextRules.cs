using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>
/// The types that a JsonSerializerContext of their own project would write as <c>{}</c>.
/// Its generator cannot see the JSON attributes that ours adds, so the user has to write them.
/// </summary>
internal sealed class JsonContextRules(TypeCatalog catalog)
{
    public ILookup<ISymbol?, Finding> Find(CancellationToken cancellation) => TypeCatalog
        .TypesIn(catalog.Compilation.Assembly.GlobalNamespace, withNamespaces: true)
        .Where(type => type.Attribute("JsonSerializableAttribute", JsonReader.Namespace) is not null)
        .InSourceOrder()
        .SelectMany(
            context => Reached(context, cancellation).Select(type => type.OriginalDefinition),
            (context, type) => (Type: type, Finding: Check(type, context)))
        .Where(found => found.Finding is not null)
        .ToLookup(found => (ISymbol?)found.Type, found => found.Finding!, SymbolEqualityComparer.Default);

    private static IEnumerable<ITypeSymbol> TypesGivenTo(ISymbol symbol, string attribute) => symbol.GetAttributes()
        .Where(given => given.Is(attribute, JsonReader.Namespace))
        .Select(given => given.Argument())
        .OfType<ITypeSymbol>();

    private static IEnumerable<INamedTypeSymbol> ConvertersOf(AttributeData? options) => (options?.NamedArguments ?? [])
        .Where(argument => argument is { Key: "Converters", Value: { Kind: TypedConstantKind.Array, IsNull: false } })
        .SelectMany(argument => argument.Value.Values)
        .Select(converter => converter.Value)
        .OfType<INamedTypeSymbol>();

    private static bool IsSerialized(ISymbol member, bool includesFields)
    {
        bool isIncluded = member.Attribute("JsonIncludeAttribute", JsonReader.Namespace) is not null
            || (member.DeclaredAccessibility == Accessibility.Public && (member is IPropertySymbol || includesFields));

        // The condition Always is 1, and the default.
        bool isIgnored = member.Attribute("JsonIgnoreAttribute", JsonReader.Namespace) is { } ignore
            && ignore.Named("Condition") is null or 1;
        return member is { IsStatic: false } and (IFieldSymbol or IPropertySymbol { IsIndexer: false })
            && isIncluded && !isIgnored && !JsonReader.HasConverter(member);
    }

    private Finding? Check(INamedTypeSymbol type, INamedTypeSymbol context) => type switch
    {
        _ when !type.ContainingAssembly.Is(catalog.Compilation.Assembly) => null,
        _ when type.Trigger() == Marks.FixedBytes => new Finding(
            Descriptors.UnseenJsonConverter,
            type.Location(),
            type.DisplayName(),
            context.DisplayName(),
            type.IsGenericType ? "GenericFixedBytesJsonConverter" : $"FixedBytesJsonConverter<{type.Name}>"),
        _ when JsonReader.VariantsOf(type, catalog).Count > 0 => new Finding(
            Descriptors.UnseenJsonVariants,
            type.Location(),
            type.DisplayName(),
            context.DisplayName(),
            type.IsGenericType
                ? "move the union to a referenced project, or give it a [JsonConverter]"
                : "list them with [JsonDerivedType]"),
        _ => null,
    };

    /// <summary>The types that the context writes member by member, for lack of a converter that it knows of.</summary>
    private IEnumerable<INamedTypeSymbol> Reached(INamedTypeSymbol context, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var options = context.Attribute("JsonSourceGenerationOptionsAttribute", JsonReader.Namespace);
        var served = ConvertersOf(options)
            .Concat(JsonReader.Created(catalog.Compilation, ["FixedBytesJsonConverter"]))
            .SelectMany(JsonReader.ServedBy)
            .ToList();
        return TypeWalk.From(
            TypesGivenTo(context, "JsonSerializableAttribute"),
            type => served.Exists(type.Is) || JsonReader.HasConverter(type) || JsonReader.IsConvertedIn(catalog.Compilation, type),
            type => Held(type, includesFields: options.Named("IncludeFields") is true));
    }

    private IEnumerable<ITypeSymbol> Held(INamedTypeSymbol type, bool includesFields) => type.AndAncestors()
        .SelectMany(level => level.UserMembers())
        .Where(member => IsSerialized(member, includesFields))
        .Select(MemberFinder.TypeOf)
        .Concat(TypesGivenTo(type, "JsonDerivedTypeAttribute"))
        .Concat(JsonReader.VariantsOf(type, catalog).Select(variant => variant.Type));
}
