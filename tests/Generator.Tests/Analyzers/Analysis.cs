using System.Collections.Immutable;
using FuelCodegen.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>Runs the analyzers alone, without the compiler's own diagnostics.</summary>
internal static class Analysis
{
    public static readonly ImmutableArray<DiagnosticAnalyzer> All =
    [
        .. typeof(DeclarationAnalyzer).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(DiagnosticAnalyzer))).Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    /// <summary>An analyzer that throws shows as AD0001.</summary>
    public static ImmutableArray<Diagnostic> Run(Compilation compilation, string? wireLayouts = null) => compilation
        .WithAnalyzers(All, new AnalyzerOptions(wireLayouts is null ? [] : [new LockText(wireLayouts)]))
        .GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

    private sealed class LockText(string text) : AdditionalText
    {
        public override string Path => "WireLayouts.txt";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
