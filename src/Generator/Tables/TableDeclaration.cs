using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tables;

/// <summary>What the attributes say of a table, in this project or a referenced one.</summary>
internal sealed record TableDeclaration(INamedTypeSymbol Type, AttributeData Attribute, uint Column)
{
    public const string Namespace = "FuelCodegen.Storage";
    public const string AttributeName = "TableAttribute";
    public const string AttributeMetadataName = $"{Namespace}.{AttributeName}`2";

    public ITypeSymbol Key => Attribute.AttributeClass!.TypeArguments[0];

    public ITypeSymbol Value => Attribute.AttributeClass!.TypeArguments[1];

    public TypedConstant KeyCodec => Attribute.ConstructorArguments[1];

    public TypedConstant ValueCodec => Attribute.ConstructorArguments[2];

    public bool DefinesHeight => Attribute.Named("DefinesHeight") is true;

    public string Database => Attribute.Named("Database") as string ?? "";

    public ITypeSymbol? Replaces =>
        Attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "Replaces").Value is { Kind: TypedConstantKind.Type } type
            ? type.Value as ITypeSymbol
            : null;

    public AttributeData? Sparse => SparseOf(Type);

    public AttributeData? Merklized => MerklizedOf(Type);

    /// <summary>The column of the rows, then those of the tree's nodes and roots.</summary>
    public IReadOnlyList<uint> Columns =>
        [Column, .. ((Sparse ?? Merklized)?.ConstructorArguments ?? []).Select(argument => argument.Value).OfType<uint>()];

    /// <summary>Null if the symbol is no table, or its attribute is half typed.</summary>
    public static TableDeclaration? Of(ISymbol? symbol) =>
        symbol is INamedTypeSymbol type
        && type.Attribute(AttributeName, Namespace) is { AttributeClass.Arity: 2, ConstructorArguments.Length: 3 } attribute
        && attribute.Argument() is uint column
            ? new TableDeclaration(type, attribute, column)
            : null;

    public static AttributeData? SparseOf(ISymbol type) => type.Attribute("SparseAttribute", Namespace);

    public static AttributeData? MerklizedOf(ISymbol type) => type.Attribute("MerklizedAttribute", Namespace);

    /// <summary>The versions that this one replaces, newest first. It ends with this one if they lead back to it.</summary>
    public IEnumerable<TableDeclaration> OlderVersions()
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        for (var older = Of(Replaces); older is not null && seen.Add(older.Type); older = Of(older.Replaces))
        {
            yield return older;
        }
    }
}
