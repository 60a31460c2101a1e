using System.Collections.Immutable;
using FuelCodegen.Analyzers.Rules;
using FuelCodegen.Analyzers.Tables;
using FuelCodegen.Generator;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Analyzers;

/// <summary>
/// Reports the analyzers' errors in a build that will not run them. The compiler stops before them if a signature does not compile,
/// and one that names <c>Order.View</c> does not while <c>Order</c> lacks <c>partial</c>. Generators run before that.
/// An editor always runs the analyzers, so this works only where Build.globalconfig says that the compiler is building.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class HiddenCauseGenerator : IIncrementalGenerator
{
    internal const string IsBuild = "fuel_codegen.is_build";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var builds = context.AnalyzerConfigOptionsProvider.SelectMany(static (options, _) =>
            options.GlobalOptions.TryGetValue(IsBuild, out string? value) && value == "true" ? ImmutableArray.Create(options) : []);
        context.RegisterImplementationSourceOutput(builds.Combine(context.CompilationProvider), static (output, build) =>
        {
            foreach (var cause in Causes(build.Right, build.Left, output.CancellationToken))
            {
                output.ReportDiagnostic(cause);
            }
        });
    }

    private static IEnumerable<Diagnostic> Causes(Compilation input, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
    {
        if (!TypeCatalog.TypesIn(input.Assembly.GlobalNamespace, withNamespaces: true).Any(type => LacksCode(type, input, cancellation)))
        {
            return [];
        }

        // An error from a generator ends the build early too, and would hide the errors in methods. So it is only given where need be.
        CSharpGeneratorDriver.Create(new WireGenerator(), new TableGenerator())
            .WithUpdatedParseOptions(input.SyntaxTrees.First().Options)
            .RunGeneratorsAndUpdateCompilation(input, out var output, out _, cancellation);
        if (!output.GetDeclarationDiagnostics(cancellation).Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error))
        {
            return [];
        }

        return output.WithAnalyzers([new DeclarationAnalyzer(), new TableAnalyzer()], new AnalyzerOptions([], options))
            .GetAnalyzerDiagnosticsAsync(cancellation).GetAwaiter().GetResult()
            .Where(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error || diagnostic.Id == Descriptors.NotAVariant.Id)
            .Where(diagnostic => diagnostic.Location.SourceTree is not { } tree || input.ContainsSyntaxTree(tree));
    }

    /// <summary>Whether a fault that we report keeps a type from getting all of its generated code.</summary>
    private static bool LacksCode(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) =>
        VariantRules.UnionMissedBy(type) is not null
        || (type.Trigger() is not null && TypeParser.Parse(type, compilation, cancellation).Problems.Count > 0)
        || (TableDeclaration.Of(type) is { } table && TableParser.Parse(table, compilation, cancellation) is var parsed
            && parsed.Problems.Count + parsed.NotPartial.Count > 0);
}
