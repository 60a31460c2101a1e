using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// Finds the structs that can be copied as words: no code of the user's would be skipped, and no byte of memory is left out.
/// </summary>
internal static class WordStructs
{
    private const int WordSize = 8;

    public static WordPattern? PatternOf(INamedTypeSymbol type, TypeCatalog catalog, int depth = 0)
    {
        if (type is not { IsValueType: true, IsGenericType: false } || depth > WordPattern.MaxCount || !IsPlain(type, catalog))
        {
            return null;
        }

        WordPattern? pattern = default(WordPattern);
        foreach (var member in catalog.MembersOf(type))
        {
            pattern = pattern?.Then(PatternOf(member, catalog, depth));
        }

        return pattern is { Count: > 0 } ? pattern : null;
    }

    private static WordPattern? PatternOf(
        MemberSymbol member,
        TypeCatalog catalog,
        int depth) => WireTypeReader.Read(catalog, member) switch
        {
            IntegerType { Bits: 64 } => new WordPattern(1, Numbers: 1),
            FixedBytesType bytes when bytes.Length % WordSize == 0 => new WordPattern(bytes.Length / WordSize, Numbers: 0),
            NestedType when member.Type is INamedTypeSymbol nested => PatternOf(nested, catalog, depth + 1),
            _ => null,
        };

    private static bool IsPlain(INamedTypeSymbol type, TypeCatalog catalog)
    {
        if (!type.ContainingAssembly.Is(catalog.Compilation.Assembly) || !type.IsUnmanagedType || type.Header() != Header.None
            || type.Attribute("StructLayoutAttribute", "System.Runtime.InteropServices") is not null)
        {
            return false;
        }

        var members = catalog.MembersOf(type);
        var constructors = type.InstanceConstructors.Where(constructor => !constructor.IsImplicitlyDeclared).ToList();
        return MemberFinder.StateOf(type).SequenceEqual(members.Select(member => member.Symbol), SymbolEqualityComparer.Default)
            && members.All(member => !member.IsIgnored && member.Attributes.Find("MalleableAttribute") is null)
            && (constructors.Count == 0 ? members.All(OnlyStores) : constructors.Count == 1 && members.All(member => member.IsPositional))
            && !type.GetMembers().Any(IsHook);
    }

    private static bool OnlyStores(MemberSymbol member) => member.Symbol is IFieldSymbol
        || (member.Symbol.UserSyntax().FirstOrDefault() is PropertyDeclarationSyntax { AccessorList: { } list }
            && member.Symbol is IPropertySymbol { IsPartialDefinition: false }
            && list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }));

    private static bool IsHook(ISymbol member) =>
        (member.Attribute("WireInvariantAttribute") ?? member.Attribute("WireRepairAttribute")) is not null;
}
