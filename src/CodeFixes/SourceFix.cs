using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.CodeFixes;

/// <summary>A fix that is a few small changes of text, which leave the user's formatting alone and let Fix All merge them.</summary>
public abstract class SourceFix : CodeFixProvider
{
    private protected SourceFix(params DiagnosticDescriptor[] fixable) => FixableDiagnosticIds = [.. fixable.Select(descriptor => descriptor.Id)];

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => new FixAll(FixAllAsync);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var offer in await OffersAsync(project, diagnostic, context.CancellationToken).ConfigureAwait(false))
            {
                context.RegisterCodeFix(CodeAction.Create(offer.Title, cancellation => ApplyAsync(project, offer.Edits, cancellation), offer.Key), diagnostic);
            }
        }
    }

    private protected abstract IEnumerable<Offer> Offers(FixSite site);

    private static async Task<Solution> ApplyAsync(Project project, IEnumerable<Edit> edits, CancellationToken cancellation)
    {
        var solution = project.Solution;
        foreach (var file in edits.Distinct().GroupBy(edit => edit.Tree, edit => edit.Change))
        {
            // Where both go in at one place, an attribute comes before a modifier.
            var changes = file.OrderBy(change => change.Span.Start).ThenByDescending(change => change.NewText!.StartsWith("[", StringComparison.Ordinal));
            var text = await file.Key.GetTextAsync(cancellation).ConfigureAwait(false);
            solution = solution.WithDocumentText(project.GetDocumentId(file.Key)!, text.WithChanges(changes));
        }

        return solution;
    }

    private async Task<IEnumerable<Offer>> OffersAsync(Project project, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (project.GetDocument(diagnostic.Location.SourceTree) is not { } document || await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return [];
        }

        var root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return Offers(new FixSite(diagnostic, root.FindNode(diagnostic.Location.SourceSpan), model))
            .Where(offer => offer.Edits.Count > 0 && offer.Edits.All(edit => project.GetDocument(edit.Tree) is not (null or SourceGeneratedDocument)));
    }

    // Offers may share an edit, such as making one outer type partial. One that crosses an earlier offer's is left for the next time.
    private async Task<Solution> FixAllAsync(Project project, IReadOnlyList<Diagnostic> diagnostics, string? key, CancellationToken cancellation)
    {
        List<Edit> edits = [];
        foreach (var diagnostic in diagnostics)
        {
            var offers = await OffersAsync(project, diagnostic, cancellation).ConfigureAwait(false);
            edits.AddRange(offers.FirstOrDefault(offer => offer.Key == key && !offer.Edits.Any(edit => edits.Exists(edit.Crosses)))?.Edits ?? []);
        }

        return await ApplyAsync(project, edits, cancellation).ConfigureAwait(false);
    }
}

/// <summary>One entry of the editor's menu. It is left out if it has no edits.</summary>
/// <param name="Key">What Fix All knows its like by.</param>
internal sealed record Offer(string Key, string Title, IReadOnlyList<Edit> Edits);

internal sealed record Edit(SyntaxTree Tree, TextChange Change)
{
    public static Edit Insert(SyntaxNode within, int position, string text) => new(within.SyntaxTree, new TextChange(new TextSpan(position, 0), text));

    public static Edit Replace(SyntaxNode within, TextSpan span, string text) => new(within.SyntaxTree, new TextChange(span, text));

    public bool Crosses(Edit other) => this != other && Tree == other.Tree && Change.Span.OverlapsWith(other.Change.Span);
}
