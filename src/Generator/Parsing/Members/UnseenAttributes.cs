using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// Other assemblies see neither a backing field nor a non-public constructor, and so none of the attributes there.
/// The generator repeats those on the parameters of a public method that does nothing else.
/// </summary>
internal static class UnseenAttributes
{
    public static EquatableArray<RepeatedAttributes> ToRepeat(INamedTypeSymbol type, IEnumerable<MemberSymbol> members)
    {
        if (members.All(member => member.Attributes.IsEmpty))
        {
            return [];
        }

        var unseen = type.UserMembers().SelectMany(Holders).SelectMany(holder => holder.GetAttributes())
            .Where(attribute => attribute.AttributeClass?.IsIn("FuelCodegen") is true)
            .ToList();
        return
        [
            .. members.Select(member => new RepeatedAttributes(member.Name, [.. member.Attributes.Intersect(unseen).Select(Code)]))
                .Where(repeated => repeated.Attributes.Count > 0),
        ];
    }

    /// <summary>The method with the repeated attributes, if a type of another assembly has one.</summary>
    public static IEnumerable<IMethodSymbol> CarriersIn(INamedTypeSymbol type) => type.IsFromSource()
        ? []
        : type.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method.IsStatic && method.Name.StartsWith(GeneratedNames.AttributeCarrier, StringComparison.Ordinal));

    private static IEnumerable<ISymbol> Holders(ISymbol member) => member switch
    {
        IFieldSymbol { AssociatedSymbol: not null } => [member],
        IMethodSymbol { MethodKind: MethodKind.Constructor, DeclaredAccessibility: not Accessibility.Public } constructor =>
            constructor.Parameters,
        _ => [],
    };

    private static string Code(AttributeData attribute)
    {
        var arguments = attribute.ConstructorArguments.Select(argument =>
            argument is { Kind: TypedConstantKind.Type, Value: ITypeSymbol type }
                ? $"typeof({type.QualifiedName()})"
                : argument.ToCSharpString());
        return $"{attribute.AttributeClass!.QualifiedName()}({string.Join(", ", arguments)})";
    }
}
