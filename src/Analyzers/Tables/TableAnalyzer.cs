using System.Collections.Immutable;
using FuelCodegen.Analyzers.Remedies;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Analyzers.Tables;

/// <summary>Reports what is wrong with a table's declaration, and tables that share a column.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TableAnalyzer : DiagnosticAnalyzer
{
    private static readonly Dictionary<TableProblemKind, DiagnosticDescriptor> ByKind = new()
    {
        [TableProblemKind.InvalidDeclaration] = Descriptors.InvalidTable,
        [TableProblemKind.SharedColumn] = Descriptors.SharedColumn,
        [TableProblemKind.ReservedColumn] = Descriptors.ReservedColumn,
        [TableProblemKind.MissingLayout] = Descriptors.MissingTableLayout,
        [TableProblemKind.UnmetNeed] = Descriptors.UnmetTableNeed,
        [TableProblemKind.VarintKey] = Descriptors.VarintKey,
        [TableProblemKind.InvalidOlderVersion] = Descriptors.InvalidOlderVersion,
    };

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [.. ByKind.Values, Descriptors.ReferencedTablesClash, Descriptors.OfProblems[ProblemKind.NotPartial]];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // A table may be declared in a file that some other tool wrote.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(TableDeclaration.AttributeMetadataName) is { } attribute)
            {
                var claims = new Lazy<ColumnClaims>(() => new ColumnClaims(start.Compilation, attribute.ContainingAssembly));
                start.RegisterSymbolAction(symbol => Check(symbol, claims), SymbolKind.NamedType);
                start.RegisterCompilationEndAction(end => CheckReferences(end, claims.Value));
            }
        });
    }

    private static void Check(SymbolAnalysisContext context, Lazy<ColumnClaims> claims)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (TableDeclaration.Of(type) is not { } table)
        {
            if ((TableDeclaration.SparseOf(type) ?? TableDeclaration.MerklizedOf(type)) is { } blueprint
                && !type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name is TableDeclaration.AttributeName or "Table"))
            {
                Report(Descriptors.InvalidTable, blueprint.Location(), "has a blueprint but no [Table<TKey, TValue>]; add one");
            }

            return;
        }

        var parsed = TableParser.Parse(table, context.Compilation, context.CancellationToken);
        foreach (var problem in parsed.NotPartial)
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.OfProblems[problem.Kind], problem.Location, [.. problem.Arguments]));
        }

        foreach (var problem in parsed.Problems)
        {
            string detail = new[] { table.Key, table.Value }
                .Aggregate(problem.Detail, (fault, row) => MarkPlan.Refine(fault, row, context.Compilation, context.CancellationToken));
            Report(ByKind[problem.Kind], problem.Location, detail);
        }

        foreach (var (column, other) in claims.Value.EarlierRivalsOf(table))
        {
            Report(
                Descriptors.SharedColumn,
                table.Attribute.Location(),
                $"uses column {column}, as {Name(other, context.Compilation)} does; choose another column, set Replaces on the newer of two versions, or name their Databases");
        }

        void Report(DiagnosticDescriptor descriptor, Location? at, string detail) => context.ReportDiagnostic(Diagnostic.Create(descriptor, at, type.DisplayName(), detail));
    }

    private static void CheckReferences(CompilationAnalysisContext context, ColumnClaims claims)
    {
        foreach (var table in claims.Referenced)
        {
            foreach (var (column, other) in claims.EarlierRivalsOf(table).Where(rival => !rival.Other.Type.ContainingAssembly.Is(table.Type.ContainingAssembly)))
            {
                context.ReportDiagnostic(Diagnostic.Create(
                    Descriptors.ReferencedTablesClash, Location.None, Name(other, context.Compilation), Name(table, context.Compilation), column));
            }
        }
    }

    private static string Name(TableDeclaration table, Compilation compilation) =>
        table.Type.DisplayName() + (table.Type.ContainingAssembly.Is(compilation.Assembly) ? "" : $" of {table.Type.ContainingAssembly.Name}");
}
