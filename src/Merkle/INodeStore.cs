using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen.Merkle;

/// <summary>Where a tree keeps its nodes.</summary>
/// <typeparam name="TKey">What a node is found by: its position in a binary tree, its hash in a sparse one.</typeparam>
/// <typeparam name="TNode">The node.</typeparam>
public interface INodeStore<in TKey, TNode>
{
    /// <summary>Finds a node.</summary>
    bool TryGet(TKey key, [MaybeNullWhen(false)] out TNode node);

    /// <summary>Stores a node, in place of any under the same key.</summary>
    void Set(TKey key, TNode node);

    /// <summary>Drops a node that the tree no longer refers to.</summary>
    void Remove(TKey key);
}
