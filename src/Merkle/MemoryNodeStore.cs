using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen.Merkle;

/// <summary>A node store in a dictionary.</summary>
public sealed class MemoryNodeStore<TKey, TNode> : INodeStore<TKey, TNode>
    where TKey : notnull
{
    private readonly Dictionary<TKey, TNode> _nodes = [];

    /// <summary>The number of nodes held.</summary>
    public int Count => _nodes.Count;

    /// <inheritdoc/>
    public bool TryGet(TKey key, [MaybeNullWhen(false)] out TNode node) => _nodes.TryGetValue(key, out node);

    /// <inheritdoc/>
    public void Set(TKey key, TNode node) => _nodes[key] = node;

    /// <inheritdoc/>
    public void Remove(TKey key) => _nodes.Remove(key);
}
