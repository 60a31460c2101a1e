using System.Collections.Immutable;
using FuelCodegen.Analyzers.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Analyzers;

/// <summary>Reports what the generator's parser finds wrong with a marked type, and what it accepts but cannot have been meant.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        .. Descriptors.OfProblems.Values,
        Descriptors.EndlessType,
        Descriptors.LostState,
        Descriptors.ExposedState,
        Descriptors.MissingTag,
        Descriptors.NotAVariant,
        Descriptors.ContradictoryAttributes,
        Descriptors.IneffectiveAttribute,
        Descriptors.UnseenDeclaration,
        Descriptors.UnseenJsonConverter,
        Descriptors.UnseenJsonVariants,
        Descriptors.Padding,
        Descriptors.MisalignedOffset,
        Descriptors.WrongOffset,
        Descriptors.VariableOffset,
        Descriptors.MemoryLayout,
        Descriptors.WordPerElement,
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // A marked type is serialized even if a tool wrote its declaration.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var findings = new TypeFindings(start.Compilation);
            start.RegisterSymbolAction(
                symbol => Report(findings.Within((INamedTypeSymbol)symbol.Symbol, symbol.CancellationToken), symbol.ReportDiagnostic),
                SymbolKind.NamedType);
            start.RegisterSyntaxNodeAction(
                node => Report(AssemblyCodecRules.Check(node.Node.Parent!, node.Compilation), node.ReportDiagnostic),
                SyntaxKind.AttributeTargetSpecifier);
        });
    }

    private static void Report(IEnumerable<Finding> findings, Action<Diagnostic> report)
    {
        foreach (var finding in findings)
        {
            report(finding.ToDiagnostic());
        }
    }
}
