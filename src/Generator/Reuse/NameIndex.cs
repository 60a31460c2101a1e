using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Reuse;

/// <summary>
/// Which units contain each identifier. A model can only depend on types that its unit names, on those that derive from it,
/// and so on from each of them. Going by spelling alone may find too many, but never too few.
/// </summary>
internal sealed class NameIndex
{
    private readonly Dictionary<string, HashSet<SyntaxNode>> _containing = [];
    private readonly HashSet<SyntaxTree> _trees = [];

    public void Update(IReadOnlyCollection<SyntaxTree> trees)
    {
        foreach (var gone in _trees.Except(trees).ToList())
        {
            _trees.Remove(gone);
            foreach (var (name, node) in Uses(gone))
            {
                if (_containing.TryGetValue(name, out var nodes) && nodes.Remove(node) && nodes.Count == 0)
                {
                    _containing.Remove(name);
                }
            }
        }

        foreach (var (name, node) in trees.Where(_trees.Add).SelectMany(Uses))
        {
            if (!_containing.TryGetValue(name, out var nodes))
            {
                _containing[name] = nodes = [];
            }

            nodes.Add(node);
        }
    }

    /// <summary>The units whose models may change with these; null if any may, because a shortcut leads to one.</summary>
    public IReadOnlyCollection<SyntaxNode>? AffectedBy(IReadOnlyCollection<SyntaxNode> changed)
    {
        HashSet<SyntaxNode> affected = [.. changed];
        HashSet<string> followed = [];
        var pending = new Queue<SyntaxNode>(changed);
        while (pending.Count > 0)
        {
            foreach (var node in Shaped(pending.Dequeue()).Where(followed.Add).SelectMany(name => _containing.TryGetValue(name, out var nodes) ? nodes : []).Where(affected.Add))
            {
                if (node is not MemberDeclarationSyntax)
                {
                    return null;
                }

                pending.Enqueue(node);
            }
        }

        return affected;
    }

    private static IEnumerable<(string Name, SyntaxNode Node)> Uses(SyntaxTree tree) =>
        SourceUnits.Of(tree).Concat(SourceUnits.Shortcuts(tree)).SelectMany(Identifiers, (node, name) => (name, node));

    private static IEnumerable<string> Identifiers(SyntaxNode node) => node.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText);

    /// <summary>The types that a unit has a say in: those that it declares, and their bases.</summary>
    private static IEnumerable<string> Shaped(SyntaxNode unit) => unit.DescendantNodesAndSelf(node => node is BaseTypeDeclarationSyntax or BaseListSyntax).SelectMany(node => node switch
    {
        BaseTypeDeclarationSyntax type => [type.Identifier.ValueText],
        DelegateDeclarationSyntax type => [type.Identifier.ValueText],
        BaseTypeSyntax parent => Identifiers(parent.Type),
        _ => [],
    });
}
