using FuelCodegen.Generator.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Tables;

/// <summary>Writes one file for each table. It reports nothing: the table analyzer does, from the same parser.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TableGenerator : IIncrementalGenerator
{
    internal const string TablesStep = "Tables";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var tables = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                TableDeclaration.AttributeMetadataName,
                static (node, _) => node is TypeDeclarationSyntax,
                static (target, cancellation) => Parse(target, cancellation))
            .Where(static table => table is not null)
            .WithTrackingName(TablesStep);
        context.RegisterSourceOutput(tables, static (output, table) => Emit(output, table!));
    }

    private static void Emit(SourceProductionContext output, TableModel table) =>
        output.AddSource(table.Scope.HintName, FileEmitter.Finish(TableEmitter.Emit(table), table.Scope.Surroundings));

    // A class with the attribute on two of its parts is met twice, and must get one file.
    private static TableModel? Parse(GeneratorAttributeSyntaxContext target, CancellationToken cancellation) =>
        TableDeclaration.Of(target.TargetSymbol) is { } table && target.Attributes.Contains(table.Attribute)
            ? TableParser.Parse(table, target.SemanticModel.Compilation, cancellation).Model
            : null;
}
