using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>
/// A marked type that also implements its layout's interface by hand. The generated members are explicit, and would win without a word.
/// </summary>
internal static class HandWrittenRules
{
    public static IEnumerable<Finding> Check(INamedTypeSymbol type) =>
        from contract in type.LayoutInterfaces()
        where contract.TypeArguments[0].Is(type)
            && Lists(type, contract)
            && contract.GetMembers().OfType<IMethodSymbol>().Any(method => HasOwn(type, method))
        let layout = LayoutNames.OfInterface(contract.Name)
        let attribute = type.Attribute(layout.AttributeName()) ?? (type.Layouts().Has(layout) ? type.Attribute(Marks.Variant) : null)
        where attribute is not null
        select new Finding(
            Descriptors.ContradictoryAttributes,
            attribute.Location(),
            AttributeRules.NameOf(attribute),
            type.Name,
            $"its hand-written {contract.DisplayName()}");

    private static bool Lists(INamedTypeSymbol type, INamedTypeSymbol contract) => type.UserSyntax().OfType<TypeDeclarationSyntax>()
        .SelectMany(part => part.BaseList?.DescendantNodes() ?? [])
        .OfType<GenericNameSyntax>()
        .Any(name => name.Identifier.ValueText == contract.Name);

    private static IEnumerable<ITypeSymbol> Signature(IMethodSymbol method) => method.Parameters.Select(parameter => parameter.Type);

    private static bool HasOwn(INamedTypeSymbol type, IMethodSymbol method) => method.Parameters.Any(parameter => parameter.Type.Is(type))
        && type.GetMembers(method.Name)
            .OfType<IMethodSymbol>()
            .Any(own => own.IsStatic && Signature(own).SequenceEqual(Signature(method), SymbolEqualityComparer.Default));
}
