using System.Collections.Concurrent;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads hand-written codecs.</summary>
internal sealed class CodecReader(Compilation compilation)
{
    public const string Attribute = "WireCodecAttribute";

    private readonly ConcurrentDictionary<IAssemblySymbol, IReadOnlyList<INamedTypeSymbol>> _ofAssembly =
        new(SymbolEqualityComparer.Default);

    public static IReadOnlyList<INamedTypeSymbol> Declared(IEnumerable<AttributeData> attributes) =>
        [.. attributes.Where(attribute => attribute.Is(Attribute)).Select(attribute => attribute.Argument()).OfType<INamedTypeSymbol>()];

    public IReadOnlyList<INamedTypeSymbol> OfAssembly(IAssemblySymbol assembly) =>
        _ofAssembly.GetOrAdd(assembly, static key => Declared(key.GetAttributes()));

    /// <summary>The member's own codecs, and those of its assembly that its type was read with.</summary>
    public IEnumerable<INamedTypeSymbol> UsedBy(MemberSymbol member, WireType read)
    {
        var ofAssembly = OfAssembly(member.Symbol.ContainingAssembly);
        if (ofAssembly.Count == 0 && member.Attributes.IsEmpty)
        {
            return [];
        }

        var used = LayoutNames.All.SelectMany(read.Flatten).OfType<CodecType>().Select(codec => codec.Codec);
        return Declared(member.Attributes).Concat(ofAssembly.Where(codec => used.Contains(codec.QualifiedName())));
    }

    /// <summary>Puts a codec over a type in the layouts in which it serves that type, if there are any.</summary>
    public WireType Wrap(WireType inner, ITypeSymbol type, INamedTypeSymbol codec, Layouts except)
    {
        var layouts = codec.Implements(type) & ~except;
        return layouts == Layouts.None ? inner : new CodecType(codec.QualifiedName(), layouts, ShapeOf(codec, type), inner)
        {
            MayRecurse = !type.IsUnmanagedType,
            PackedShape = PackedShape.OfFixedSize(ConstantOf(Implementation(codec, type, Layouts.Packed, "FixedSize"))),
        };
    }

    /// <summary>A codec's implementation of a member of a layout's interface, or null if it leaves the default.</summary>
    public static ISymbol? Implementation(INamedTypeSymbol codec, ITypeSymbol type, Layouts layout, string member) =>
        codec.LayoutInterfaces().FirstOrDefault(contract =>
            contract.Name == layout.InterfaceName() && contract.TypeArguments[0].IsSameAs(type)) is { } found
        && found.AllInterfaces.Prepend(found).SelectMany(contract => contract.GetMembers(member)).FirstOrDefault() is { } declared
        && codec.FindImplementationForInterfaceMember(declared) is { } implementation
        && !implementation.Is(declared) ? implementation : null;

    /// <summary>The constant that a property's getter returns, if its source is here and that plain.</summary>
    public int? ConstantOf(ISymbol? property) =>
        ReturnedBy(property) is { } value && compilation.ContainsSyntaxTree(value.SyntaxTree)
            ? compilation.GetSemanticModel(value.SyntaxTree).GetConstantValue(value).Value as int?
            : null;

    private static ExpressionSyntax? ReturnedBy(ISymbol? property)
    {
        if (property?.UserSyntax().FirstOrDefault() is not PropertyDeclarationSyntax declaration)
        {
            return null;
        }

        if (declaration.AccessorList?.Accessors is not { Count: 1 } accessors)
        {
            return declaration.ExpressionBody?.Expression;
        }

        return accessors[0].Body is { } body
            ? (body.Statements.Count == 1 ? body.Statements[0] as ReturnStatementSyntax : null)?.Expression
            : accessors[0].ExpressionBody?.Expression ?? declaration.Initializer?.Value;
    }

    private CanonicalShape ShapeOf(INamedTypeSymbol codec, ITypeSymbol type)
    {
        // A size that is no whole words is left unknown, so that the runtime's check names the codec even with the analyzers off.
        int? size = ConstantOf(Implementation(codec, type, Layouts.Canonical, "StaticSize"));
        bool hasDynamic = Has("SizeOfDynamic") || Has("EncodeDynamic");
        return new CanonicalShape(size >= 0 && size % CanonicalShapes.Word == 0 ? size : null, hasDynamic);

        bool Has(string member) => Implementation(codec, type, Layouts.Canonical, member) is not null;
    }
}
