using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Tables;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Tables;

/// <summary>Which tables use each column, among all that a project can see. Referenced ones come first, then its own in source order.</summary>
internal sealed class ColumnClaims
{
    private readonly ILookup<(string Database, uint Column), TableDeclaration> _claims;

    public ColumnClaims(Compilation compilation, IAssemblySymbol storage)
    {
        Referenced =
        [
            .. compilation.SourceModule.ReferencedAssemblySymbols
                .Where(assembly => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == storage.Name)))
                .OrderBy(assembly => assembly.Name, StringComparer.Ordinal)
                .SelectMany(TablesOf)
                .Where(table => compilation.IsSymbolAccessibleWithin(table.Type, compilation.Assembly)),
        ];
        _claims = Referenced.Concat(TablesOf(compilation.Assembly))
            .SelectMany(table => table.Columns.Distinct(), (table, column) => (Table: table, Column: column))
            .ToLookup(claim => (claim.Table.Database, claim.Column), claim => claim.Table);
    }

    public IReadOnlyList<TableDeclaration> Referenced { get; }

    /// <summary>For each of a table's columns, the first table before it that uses the column and is no other version of it.</summary>
    public IEnumerable<(uint Column, TableDeclaration Other)> EarlierRivalsOf(TableDeclaration table) => table.Columns.Distinct()
        .SelectMany(column => _claims[(table.Database, column)]
            .TakeWhile(other => !other.Type.Is(table.Type))
            .Where(other => !Replaces(table, other) && !Replaces(other, table))
            .Take(1)
            .Select(other => (column, other)));

    private static bool Replaces(TableDeclaration newer, TableDeclaration older) => newer.OlderVersions().Any(version => version.Type.Is(older.Type));

    private static IEnumerable<TableDeclaration> TablesOf(IAssemblySymbol assembly) =>
        TypeCatalog.TypesIn(assembly.GlobalNamespace, withNamespaces: true).InSourceOrder().Select(TableDeclaration.Of).OfType<TableDeclaration>();
}
