using System.Collections.Immutable;
using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Lock;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.CodeFixes;

/// <summary>Brings an entry of WireLayouts.txt up to date. A removed type's diagnostic is in that file, so the fix is offered there too.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)]), Shared]
public sealed class AcceptLayoutFix : CodeFixProvider
{
    private const string Title = $"Accept the change in {LockFile.Name}";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        [Descriptors.LayoutChanged.Id, Descriptors.LayoutRemoved.Id, Descriptors.LayoutAdded.Id, Descriptors.LayoutRenamed.Id];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => new AcceptAll();

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            context.RegisterCodeFix(CodeAction.Create(Title, cancellation => AcceptAsync(context.TextDocument.Project, [diagnostic], cancellation), nameof(AcceptLayoutFix)), diagnostic);
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> AcceptAsync(Project project, IReadOnlyCollection<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        if (diagnostics.Count == 0
            || project.AdditionalDocuments.FirstOrDefault(document => LockFile.IsLock(document.FilePath ?? document.Name)) is not { } document
            || await project.GetCompilationAsync(cancellation).ConfigureAwait(false) is not { } compilation)
        {
            return project.Solution;
        }

        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        if (LockFile.Parse(text) is not { Fault: null } file)
        {
            return project.Solution;
        }

        var keys = new HashSet<string>(diagnostics.SelectMany(diagnostic => diagnostic.Properties[LockAnalyzer.Entries]!.Split('\n')));
        string updated = new LockComparison(file, compilation, cancellation).Accept(keys.Contains).Render(text.LineBreak());
        return project.Solution.WithAdditionalDocumentText(document.Id, SourceText.From(updated, text.Encoding));
    }

    // The batch fixer merges changes to C# documents only.
    private sealed class AcceptAll : FixAllProvider
    {
        public override Task<CodeAction?> GetFixAsync(FixAllContext context) =>
            Task.FromResult<CodeAction?>(CodeAction.Create(Title, cancellation => AcceptAllAsync(context, cancellation), nameof(AcceptLayoutFix)));

        private static async Task<Solution> AcceptAllAsync(FixAllContext context, CancellationToken cancellation)
        {
            var solution = context.Solution;
            foreach (var project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
            {
                var diagnostics = context is { Scope: FixAllScope.Document, Document: { } document } ? context.GetDocumentDiagnosticsAsync(document) : context.GetAllDiagnosticsAsync(project);
                solution = await AcceptAsync(solution.GetProject(project.Id)!, await diagnostics.ConfigureAwait(false), cancellation).ConfigureAwait(false);
            }

            return solution;
        }
    }
}
