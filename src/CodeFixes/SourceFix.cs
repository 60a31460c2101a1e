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
    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        var solution = context.Document.Project.Solution;
        var root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            var offers = Offers(new FixSite(diagnostic, root.FindNode(diagnostic.Location.SourceSpan), model));
            foreach (var offer in offers.Where(offer => offer.Edits.Count > 0 && offer.Edits.All(edit => solution.GetDocument(edit.Tree) is not (null or SourceGeneratedDocument))))
            {
                context.RegisterCodeFix(CodeAction.Create(offer.Title, cancellation => ApplyAsync(solution, offer.Edits, cancellation), offer.Key), diagnostic);
            }
        }
    }

    private protected abstract IEnumerable<Offer> Offers(FixSite site);

    private static async Task<Solution> ApplyAsync(Solution original, IReadOnlyList<Edit> edits, CancellationToken cancellation)
    {
        var solution = original;
        foreach (var file in edits.Distinct().GroupBy(edit => edit.Tree, edit => edit.Change))
        {
            var text = await file.Key.GetTextAsync(cancellation).ConfigureAwait(false);
            solution = solution.WithDocumentText(original.GetDocumentId(file.Key)!, text.WithChanges(file.OrderBy(change => change.Span.Start)));
        }

        return solution;
    }
}

/// <summary>One entry of the editor's menu. It is left out if it has no edits.</summary>
/// <param name="Key">What Fix All knows its like by.</param>
internal sealed record Offer(string Key, string Title, IReadOnlyList<Edit> Edits);

internal sealed record Edit(SyntaxTree Tree, TextChange Change)
{
    public static Edit Insert(SyntaxNode within, int position, string text) => new(within.SyntaxTree, new TextChange(new TextSpan(position, 0), text));

    public static Edit Replace(SyntaxNode within, TextSpan span, string text) => new(within.SyntaxTree, new TextChange(span, text));
}
