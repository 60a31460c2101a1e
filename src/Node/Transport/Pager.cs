using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Node;

/// <summary>Asks for pages of the largest size that a node takes.</summary>
internal sealed class Pager(Connection connection, int largest)
{
    private int _largest = largest;

    /// <summary>One page of at most <paramref name="wanted"/> items.</summary>
    public async Task<T> PageAsync<T>(long wanted, Func<int, Request> request, Func<Reply, T> read, CancellationToken cancellationToken)
    {
        for (int size = (int)Math.Min(wanted, _largest); ; size /= 2)
        {
            try
            {
                return await connection.QueryAsync(request(size), read, cancellationToken).ConfigureAwait(false);
            }
            catch (NodeException error) when (size > 1 && error.Kind is NodeErrorKind.TooComplex or NodeErrorKind.ReplyTooLarge)
            {
                // Complexity depends on the query alone, so that limit stays. The next page's bytes may fit.
                _largest = error.Kind == NodeErrorKind.TooComplex ? size / 2 : _largest;
            }
        }
    }

    /// <summary>Every item of a list that is paged by cursors.</summary>
    public async IAsyncEnumerable<T> AllAsync<T>(
        Func<int, string?, Request> request, Func<Reply, T> read, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        string? cursor = null;
        do
        {
            string? after = cursor;
            (var items, cursor) = await PageAsync(
                _largest, size => request(size, after), page => Read(page, after, read), cancellationToken)
                .ConfigureAwait(false);
            foreach (var item in items)
            {
                yield return item;
            }
        }
        while (cursor is not null);
    }

    private static (ImmutableArray<T> Items, string? Next) Read<T>(Reply page, string? after, Func<Reply, T> read)
    {
        var items = page["nodes"].List(read);
        string? next = page["pageInfo"]["hasNextPage"].Flag() ? page["pageInfo"]["endCursor"].Text() : null;
        return next is not null && (next == after || items.IsEmpty)
            ? throw page.Fault("has a next page, but does not advance")
            : (items, next);
    }
}
