using System.Collections.Immutable;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Analyzers;

/// <summary>Reports what the generator's parser finds wrong with a marked type.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. Descriptors.OfProblems.Values];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A marked type is serialized even if a tool wrote its declaration.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (context.Symbol is INamedTypeSymbol type && type.Trigger() is not null)
        {
            foreach (var problem in TypeParser.Parse(type, context.Compilation, context.CancellationToken).Problems)
            {
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.OfProblems[problem.Kind], problem.Location, [.. problem.Arguments]));
            }
        }
    }
}
