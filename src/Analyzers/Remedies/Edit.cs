using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Analyzers.Remedies;

/// <summary>A small change of text, which leaves the user's formatting alone and merges with others.</summary>
internal sealed record Edit(SyntaxTree Tree, TextChange Change)
{
    public static Edit Insert(SyntaxNode within, int position, string text) => Replace(within, new TextSpan(position, 0), text);

    public static Edit Replace(SyntaxNode within, TextSpan span, string text) => new(within.SyntaxTree, new TextChange(span, text));

    /// <summary>The new text of each file. An edit that is given twice is made once.</summary>
    public static IEnumerable<(SyntaxTree Tree, SourceText Text)> Apply(IEnumerable<Edit> edits, CancellationToken cancellation) =>
        from edit in edits.Distinct()
        group edit.Change by edit.Tree into file
        let changes = file.OrderBy(change => change.Span.Start).ThenByDescending(IsAttribute)
        select (file.Key, file.Key.GetText(cancellation).WithChanges(changes));

    // Where both go in at one place, an attribute comes before a modifier.
    private static bool IsAttribute(TextChange change) => change.NewText!.StartsWith("[", StringComparison.Ordinal);
}
