using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Reuse;

/// <summary>Divides a file into units, which are its outermost declarations, and the outline around them.</summary>
internal static class SourceUnits
{
    public static IEnumerable<SyntaxNode> Of(SyntaxTree tree) => TopLevel(tree).Where(IsUnit);

    public static SyntaxNode Around(SyntaxNode declaration) => declaration.AncestorsAndSelf().Last(IsUnit);

    /// <summary>What lets code reach a type without naming it: aliases, static usings and the assembly's attributes.</summary>
    public static IEnumerable<SyntaxNode> Shortcuts(SyntaxTree tree) =>
        TopLevel(tree).Where(node => node is AttributeListSyntax or UsingDirectiveSyntax { Alias: not null } or UsingDirectiveSyntax { StaticKeyword.RawKind: (int)SyntaxKind.StaticKeyword });

    /// <summary>Whether two versions of a file differ only inside their units, and in no directive, which would reach past its unit.</summary>
    public static bool HaveOneOutline(SyntaxTree before, SyntaxTree after) =>
        before.FilePath == after.FilePath && before.Options.Equals(after.Options) && Outline(before.GetRoot()).SequenceEqual(Outline(after.GetRoot()));

    private static bool IsUnit(SyntaxNode node) => node is MemberDeclarationSyntax and not BaseNamespaceDeclarationSyntax;

    private static bool HoldsUnits(SyntaxNode node) => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax;

    private static IEnumerable<SyntaxNode> TopLevel(SyntaxTree tree) => tree.GetRoot().DescendantNodes(HoldsUnits);

    // Even a file-scoped namespace gets a closing brace here, since a syntax error can end it early.
    private static IEnumerable<string> Outline(SyntaxNode holder) => holder.ChildNodesAndTokens().SelectMany(child => child.AsNode() switch
    {
        { } node when HoldsUnits(node) => Outline(node).Append("}"),
        { } node when IsUnit(node) => [node.ContainsDirectives ? string.Concat(node.DescendantTrivia().Where(trivia => trivia.IsDirective).Select(trivia => trivia.ToFullString())) : ""],
        _ => [child.ToFullString()],
    });
}
