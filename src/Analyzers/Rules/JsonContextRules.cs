using System.Collections.Immutable;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>
/// The types that a JsonSerializerContext of their own project would write as <c>{}</c>.
/// Its generator cannot see the JSON attributes that ours adds, so the user has to write them.
/// </summary>
internal sealed class JsonContextRules(TypeCatalog catalog)
{
    // A generic type can hold ever larger instances of itself.
    private const int MaxMentionedTypes = 32;

    public ILookup<ISymbol?, Finding> Find(CancellationToken cancellation) => TypeCatalog
        .TypesIn(catalog.Compilation.Assembly.GlobalNamespace, withNamespaces: true)
        .Where(type => type.Attribute("JsonSerializableAttribute", JsonReader.Namespace) is not null)
        .InSourceOrder()
        .SelectMany(context => Reached(context, cancellation).Select(type => (Type: type.OriginalDefinition, Finding: Check(type.OriginalDefinition, context))))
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
        bool isIgnored = member.Attribute("JsonIgnoreAttribute", JsonReader.Namespace) is { } ignore && ignore.Named("Condition") is null or 1;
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
            type.IsGenericType ? "move the union to a referenced project, or give it a [JsonConverter]" : "list them with [JsonDerivedType]"),
        _ => null,
    };

    /// <summary>The types that the context writes member by member, for lack of a converter that it knows of.</summary>
    private IEnumerable<INamedTypeSymbol> Reached(INamedTypeSymbol context, CancellationToken cancellation)
    {
        var options = context.Attribute("JsonSourceGenerationOptionsAttribute", JsonReader.Namespace);
        var converters = ConvertersOf(options).Concat(JsonReader.Created(catalog.Compilation, ["FixedBytesJsonConverter"]));
        var seen = new HashSet<ITypeSymbol>(converters.SelectMany(JsonReader.ServedBy), SymbolEqualityComparer.Default);
        var pending = new Stack<ITypeSymbol>(TypesGivenTo(context, "JsonSerializableAttribute"));
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var next = pending.Pop();
            if (!seen.Add(next) || JsonReader.HasConverter(next) || JsonReader.IsConvertedIn(catalog.Compilation, next)
                || next.Mentioned().Count() > MaxMentionedTypes)
            {
                continue;
            }

            foreach (var held in Held(next, includesFields: options.Named("IncludeFields") is true))
            {
                pending.Push(held);
            }

            if (next is INamedTypeSymbol named)
            {
                yield return named;
            }
        }
    }

    private ImmutableArray<ITypeSymbol> Held(ITypeSymbol type, bool includesFields) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol named when named.IsIn("System") || named.ContainingNamespace?.ToDisplayString().StartsWith("System.", StringComparison.Ordinal) is true =>
            named.TypeArguments,
        INamedTypeSymbol named =>
        [
            .. named.AllInterfaces.Where(contract => contract.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T),
            .. named.AndAncestors().SelectMany(level => level.UserMembers()).Where(member => IsSerialized(member, includesFields)).Select(MemberFinder.TypeOf),
            .. TypesGivenTo(named, "JsonDerivedTypeAttribute"),
            .. JsonReader.VariantsOf(named, catalog).Select(variant => variant.Type),
        ],
        _ => [],
    };
}
