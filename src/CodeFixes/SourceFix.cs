using System.Collections.Immutable;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.CodeFixes;

/// <summary>A fix that is a few small changes of text, and that a person has to pick unless it is a <see cref="SafeFix"/>.</summary>
public abstract class SourceFix : CodeFixProvider
{
    private protected SourceFix(params DiagnosticDescriptor[] fixable) =>
        FixableDiagnosticIds = [.. fixable.Select(descriptor => descriptor.Id)];

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <summary>None. <c>dotnet format</c> and an editor's clean-up apply whatever has Fix All, with nobody to ask.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var offer in await OffersAsync(project, diagnostic, context.CancellationToken).ConfigureAwait(false))
            {
                var action = CodeAction.Create(
                    offer.Title, cancellation => Task.FromResult(Apply(project, offer.Edits, project.Solution, cancellation)), offer.Key);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>Puts the edited files of a project into a solution, in which other projects may have changed.</summary>
    internal static Solution Apply(Project project, IEnumerable<Edit> edits, Solution solution, CancellationToken cancellation) =>
        Edit.Apply(edits, cancellation)
            .Aggregate(solution, (edited, file) => edited.WithDocumentText(project.GetDocumentId(file.Tree)!, file.Text));

    internal async Task<IEnumerable<Offer>> OffersAsync(Project project, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (project.GetDocument(diagnostic.Location.SourceTree) is not { } document
            || await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return [];
        }

        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return Offers(new FixSite(diagnostic, root.FindNode(diagnostic.Location.SourceSpan), model, cancellation))
            .Where(offer => offer.Edits.Count > 0
                && offer.Edits.All(edit => project.GetDocument(edit.Tree) is not (null or SourceGeneratedDocument)));
    }

    private protected abstract IEnumerable<Offer> Offers(FixSite site);
}

/// <summary>One entry of the editor's menu. It is left out if it has no edits.</summary>
/// <param name="Key">What an editor knows its like by.</param>
internal sealed record Offer(string Key, string Title, IReadOnlyList<Edit> Edits);
