using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>Fixes all of a project's diagnostics in one step. Roslyn's batch fixer drops fixes that share an edit, and cannot change the lock.</summary>
internal sealed class FixAll(FixAll.ProjectFix fix) : FixAllProvider
{
    /// <param name="key">The equivalence key of the fix that the user chose.</param>
    public delegate Task<Solution> ProjectFix(Project project, IReadOnlyList<Diagnostic> diagnostics, string? key, CancellationToken cancellation);

    public override Task<CodeAction?> GetFixAsync(FixAllContext context) =>
        Task.FromResult<CodeAction?>(CodeAction.Create($"Fix all {string.Join(", ", context.DiagnosticIds)}", cancellation => FixAsync(context, cancellation), context.CodeActionEquivalenceKey));

    private async Task<Solution> FixAsync(FixAllContext context, CancellationToken cancellation)
    {
        var solution = context.Solution;
        foreach (var project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
        {
            var found = context is { Scope: FixAllScope.Document, Document: { } document } ? context.GetDocumentDiagnosticsAsync(document) : context.GetAllDiagnosticsAsync(project);
            if (await found.ConfigureAwait(false) is { IsEmpty: false } diagnostics)
            {
                // Each project is fixed as it was, since that is the code that its diagnostics point into.
                var changed = (await fix(project, diagnostics, context.CodeActionEquivalenceKey, cancellation).ConfigureAwait(false)).GetProject(project.Id)!;
                var changes = changed.GetChanges(project);
                foreach (var id in changes.GetChangedDocuments())
                {
                    solution = solution.WithDocumentText(id, await changed.GetDocument(id)!.GetTextAsync(cancellation).ConfigureAwait(false));
                }

                foreach (var id in changes.GetChangedAdditionalDocuments())
                {
                    solution = solution.WithAdditionalDocumentText(id, await changed.GetAdditionalDocument(id)!.GetTextAsync(cancellation).ConfigureAwait(false));
                }
            }
        }

        return solution;
    }
}
