using System.Collections.Immutable;
using System.Composition;
using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Lock;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.CodeFixes;

/// <summary>
/// Brings an entry of WireLayouts.txt up to date. A removed type's diagnostic is in that file, so the fix is offered there too.
/// </summary>
[Shared]
[ExportCodeFixProvider(
    LanguageNames.CSharp, DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)])]
public sealed class AcceptLayoutFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        [Descriptors.LayoutChanged.Id, Descriptors.LayoutRemoved.Id, Descriptors.LayoutAdded.Id, Descriptors.LayoutRenamed.Id];

    /// <summary>None. <c>dotnet format</c> and an editor's clean-up would accept every change, with nobody to ask.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            HashSet<string> keys = [.. diagnostic.Properties[LockAnalyzer.Entries]!.Split('\n')];
            Offer($"Accept this change in {LockFile.Name}", keys.Contains);
            Offer($"Accept all of this project's changes in {LockFile.Name}", static _ => true);

            void Offer(string title, Func<string, bool> accepts) => context.RegisterCodeFix(
                CodeAction.Create(title, cancellation => AcceptAsync(context.TextDocument.Project, accepts, cancellation), title),
                diagnostic);
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> AcceptAsync(Project project, Func<string, bool> accepts, CancellationToken cancellation)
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

        string updated = new LockComparison(file, compilation, cancellation).Accept(accepts).Render(text.LineBreak());
        return project.Solution.WithAdditionalDocumentText(document.Id, SourceText.From(updated, text.Encoding));
    }
}
