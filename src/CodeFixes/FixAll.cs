using System.Collections.Immutable;
using System.Globalization;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using FuelCodegen.Analyzers.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.CodeFixes;

/// <summary>
/// Makes safe fixes, and then those that they uncover: a type is only checked once it is partial, and its constructor once its members
/// can be written. Roslyn's batch fixer would stop after one round, and drop fixes that share an edit.
/// </summary>
internal sealed class FixAll : FixAllProvider
{
    private static readonly SafeFix[] Fixes = [new MakePartialFix(), new MarkTypeFix(), new AddInitFix(), new AddJsonAttributesFix()];
    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers = [new DeclarationAnalyzer(), new TableAnalyzer()];

    public override Task<CodeAction?> GetFixAsync(FixAllContext context) => Task.FromResult<CodeAction?>(CodeAction.Create(
        $"Fix all {string.Join(", ", context.DiagnosticIds)}",
        cancellation => FixAsync(context, cancellation),
        context.CodeActionEquivalenceKey));

    private static async Task<Solution> FixAsync(FixAllContext context, CancellationToken cancellation)
    {
        var solution = context.Solution;
        List<ProjectId> scope = context.Scope == FixAllScope.Solution ? [.. solution.ProjectIds] : [context.Project.Id];
        foreach (var project in scope.Select(context.Solution.GetProject).OfType<Project>())
        {
            var found = context is { Scope: FixAllScope.Document, Document: { } document }
                ? context.GetDocumentDiagnosticsAsync(document)
                : context.GetAllDiagnosticsAsync(project);
            solution = await FixAsync(project, await found.ConfigureAwait(false), solution, cancellation).ConfigureAwait(false);
        }

        // A project's types are checked once those that they hold are mended, which may be in a project that it refers to.
        var graph = solution.GetProjectDependencyGraph();
        var changed = solution.GetChanges(context.Solution).GetProjectChanges().Select(changes => changes.ProjectId).ToList();
        var affected = changed.Concat(changed.SelectMany(graph.GetProjectsThatTransitivelyDependOnThisProject)).Intersect(scope);
        foreach (var id in graph.GetTopologicallySortedProjects(cancellation).Intersect(affected))
        {
            solution = await FixUncoveredAsync(context.Solution.GetProject(id)!, solution, cancellation).ConfigureAwait(false);
        }

        return solution;
    }

    /// <summary>Each diagnostic is tried once, so this ends. Those that the project had before were not asked for.</summary>
    private static async Task<Solution> FixUncoveredAsync(Project before, Solution solution, CancellationToken cancellation)
    {
        HashSet<string> known = [.. (await AnalyzeAsync(before, cancellation).ConfigureAwait(false)).Select(Identity)];
        while (true)
        {
            var project = solution.GetProject(before.Id)!;
            var uncovered =
                (await AnalyzeAsync(project, cancellation).ConfigureAwait(false)).Where(found => !known.Contains(Identity(found))).ToList();
            if (uncovered.Count == 0)
            {
                return solution;
            }

            known.UnionWith(uncovered.Select(Identity));
            solution = await FixAsync(project, uncovered, solution, cancellation).ConfigureAwait(false);
        }
    }

    private static async Task<Solution> FixAsync(
        Project project, IEnumerable<Diagnostic> diagnostics, Solution solution, CancellationToken cancellation)
    {
        List<Edit> edits = [];
        foreach (var diagnostic in diagnostics)
        {
            if (FixOf(diagnostic) is { } fix)
            {
                edits.AddRange(
                    (await fix.OffersAsync(project, diagnostic, cancellation).ConfigureAwait(false)).FirstOrDefault()?.Edits ?? []);
            }
        }

        return SourceFix.Apply(project, edits, solution, cancellation);
    }

    private static async Task<IEnumerable<Diagnostic>> AnalyzeAsync(Project project, CancellationToken cancellation)
    {
        if (project.Language != LanguageNames.CSharp
            || await project.GetCompilationAsync(cancellation).ConfigureAwait(false) is not { } compilation)
        {
            return [];
        }

        var all = await compilation.WithAnalyzers(Analyzers, project.AnalyzerOptions)
            .GetAnalyzerDiagnosticsAsync(cancellation).ConfigureAwait(false);
        return all.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && FixOf(diagnostic) is not null);
    }

    private static SafeFix? FixOf(Diagnostic diagnostic) => Array.Find(Fixes, fix => fix.FixableDiagnosticIds.Contains(diagnostic.Id));

    // Edits move a diagnostic, but within its file.
    private static string Identity(Diagnostic diagnostic) =>
        $"{diagnostic.Id} {diagnostic.Location.SourceTree?.FilePath} {diagnostic.GetMessage(CultureInfo.InvariantCulture)}";
}
