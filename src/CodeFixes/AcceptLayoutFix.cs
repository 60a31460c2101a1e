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
    public override FixAllProvider GetFixAllProvider() => new FixAll((project, diagnostics, _, cancellation) => AcceptAsync(project, diagnostics, cancellation));

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            context.RegisterCodeFix(CodeAction.Create(Title, cancellation => AcceptAsync(context.TextDocument.Project, [diagnostic], cancellation), nameof(AcceptLayoutFix)), diagnostic);
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> AcceptAsync(Project project, IReadOnlyList<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        if (project.AdditionalDocuments.FirstOrDefault(document => LockFile.IsLock(document.FilePath ?? document.Name)) is not { } document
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
}
