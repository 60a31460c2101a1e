using System.Collections.Concurrent;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>A [WireConversion] as it was written. Its type may be an open generic one.</summary>
internal sealed record Conversion(INamedTypeSymbol Type, Layouts Layouts)
{
    public IEnumerable<INamedTypeSymbol> Contracts =>
        ConversionReader.ContractsOf(Type.IsUnboundGenericType ? Type.OriginalDefinition : Type);
}

/// <summary>Reads conversions: the runtime's own, which its assembly declares as a user's does, and those of users.</summary>
internal sealed class ConversionReader(Compilation compilation)
{
    public const string Attribute = "WireConversionAttribute";

    private readonly ConcurrentDictionary<IAssemblySymbol, IReadOnlyList<Conversion>> _ofAssembly = new(SymbolEqualityComparer.Default);

    public IAssemblySymbol? Runtime { get; } = compilation.GetTypeByMetadataName($"FuelCodegen.{Attribute}")?.ContainingAssembly;

    public static IReadOnlyList<Conversion> Declared(IEnumerable<AttributeData> attributes)
    {
        List<Conversion> conversions = [];
        foreach (var attribute in attributes.Where(attribute => attribute.Is(Attribute)))
        {
            if (attribute.Argument() is INamedTypeSymbol type)
            {
                var layouts = attribute.NamedArguments.FirstOrDefault().Value.Value is int chosen ? (Layouts)chosen : LayoutNames.Every;
                conversions.Add(new Conversion(type, layouts & LayoutNames.Every));
            }
        }

        return conversions;
    }

    public static IEnumerable<INamedTypeSymbol> ContractsOf(ITypeSymbol conversion) =>
        conversion.AllInterfaces.Where(contract => contract.MetadataName == "IWireConversion`2" && contract.IsIn("FuelCodegen"));

    /// <summary>Whether two values of a type that are the same on the wire are also equal by its own lights.</summary>
    public static bool HasOwnEquality(ITypeSymbol type) =>
        type.SpecialType != SpecialType.None || type.IsRecord || type.TypeKind == TypeKind.Enum
        || (type is INamedTypeSymbol named
            && named.AndAncestors().SelectMany(level => level.GetMembers("Equals")).Any(member => member.IsOverride));

    public IReadOnlyList<Conversion> OfAssembly(IAssemblySymbol? assembly) =>
        assembly is null ? [] : _ofAssembly.GetOrAdd(assembly, static key => Declared(key.GetAttributes()));

    /// <summary>The conversion with its type arguments, and its wire type, if it takes this type.</summary>
    public static (INamedTypeSymbol Closed, ITypeSymbol Wire)? Apply(Conversion conversion, ITypeSymbol type)
    {
        var closed = conversion.Type.IsUnboundGenericType ? Close(conversion, type) : conversion.Type;
        var contract = closed is null ? null : ContractsOf(closed).FirstOrDefault(each => each.TypeArguments[0].IsSameAs(type));
        return contract is null ? null : (closed!, contract.TypeArguments[1]);
    }

    // An open conversion takes a generic type whose arguments are its own type parameters, in any order.
    private static INamedTypeSymbol? Close(Conversion conversion, ITypeSymbol type)
    {
        var definition = conversion.Type.OriginalDefinition;
        var open = conversion.Contracts.Select(contract => contract.TypeArguments[0]).OfType<INamedTypeSymbol>()
            .FirstOrDefault(taken => taken.OriginalDefinition.Is(type.OriginalDefinition));
        if (open is null || type is not INamedTypeSymbol given || definition.ContainingType is { IsGenericType: true })
        {
            return null;
        }

        var places = definition.TypeParameters
            .Select(parameter => open.TypeArguments.IndexOf(parameter, 0, SymbolEqualityComparer.Default))
            .ToList();
        return places.Contains(-1) ? null : definition.Construct([.. places.Select(place => given.TypeArguments[place])]);
    }
}
