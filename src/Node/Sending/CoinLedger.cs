using System.Text.Json.Nodes;

namespace FuelCodegen.Node;

/// <summary>
/// The coins and messages of this client's transactions in flight. A node's selection ignores its pool, and would pick them again.
/// </summary>
internal sealed class CoinLedger(TimeProvider clock)
{
    // After this long, a node's pool has dropped whatever no block has taken.
    private static readonly TimeSpan PoolLifetime = TimeSpan.FromMinutes(5);

    private readonly Lock _lock = new();
    private readonly List<Hold> _holds = [];
    private readonly Dictionary<Address, Task> _lastTurns = [];

    /// <summary>Runs one owner's choices of coins one after another.</summary>
    public async Task<T> InTurnAsync<T>(Address owner, Func<Task<T>> choose, CancellationToken cancellationToken)
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Task earlier;
        lock (_lock)
        {
            foreach (var (other, _) in _lastTurns.Where(entry => entry.Value.IsCompleted))
            {
                _lastTurns.Remove(other);
            }

            earlier = _lastTurns.GetValueOrDefault(owner, Task.CompletedTask);
            _lastTurns[owner] = Task.WhenAll(earlier, done.Task);
        }

        try
        {
            await earlier.WaitAsync(cancellationToken).ConfigureAwait(false);
            return await choose().ConfigureAwait(false);
        }
        finally
        {
            done.SetResult();
        }
    }

    public Holdings HeldFor(Address owner)
    {
        lock (_lock)
        {
            _holds.RemoveAll(hold => hold.Expires <= clock.GetUtcNow());
            var holds = _holds.Where(hold => hold.Inputs.Any(input => OwnerOf(input) == owner)).ToList();
            return new(
                [.. holds.SelectMany(hold => hold.Inputs)],
                [.. holds.Where(hold => hold.Expires is null).Select(hold => hold.Ended.Task)]);
        }
    }

    /// <summary>Holds a transaction's inputs until <see cref="Release"/>.</summary>
    public Hold Take(TxId id, Transaction transaction)
    {
        var inputs = transaction is IInputsField spender ? spender.Inputs.AsSpan().ToArray() : [];
        lock (_lock)
        {
            _holds.RemoveAll(hold => hold.Expires <= clock.GetUtcNow());
            _holds.Add(new Hold(id, inputs, WasSentBefore: _holds.Exists(hold => hold.Id == id)));
            return _holds[^1];
        }
    }

    /// <summary>
    /// Ends a hold. If the transaction may still reach a block, its inputs stay held for as long as a pool could keep it.
    /// </summary>
    public void Release(Hold hold, bool mayBePending)
    {
        lock (_lock)
        {
            hold.Expires = mayBePending ? clock.GetUtcNow() + PoolLifetime : DateTimeOffset.MinValue;
        }

        hold.Ended.TrySetResult();
    }

    /// <summary>Frees what was kept for a transaction whose outcome is now known.</summary>
    public void Settle(TxId id)
    {
        lock (_lock)
        {
            _holds.RemoveAll(hold => hold.Id == id && hold.Expires is not null);
        }
    }

    private static Address? OwnerOf(Input input) => (input as Input.Coin)?.Owner ?? (input as Input.Message)?.Recipient;
}

/// <summary>The inputs of one transaction in flight.</summary>
internal sealed record Hold(TxId Id, Input[] Inputs, bool WasSentBefore)
{
    public TaskCompletionSource Ended { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public DateTimeOffset? Expires { get; set; }
}

/// <summary>What is held of one owner's at one moment.</summary>
/// <param name="inputs">The inputs of that owner's transactions in flight.</param>
/// <param name="sends">The ends of those that are still being waited for.</param>
internal sealed class Holdings(Input[] inputs, Task[] sends)
{
    private readonly HashSet<UtxoId> _coins = [.. inputs.OfType<Input.Coin>().Select(coin => coin.UtxoId)];
    private readonly HashSet<Nonce> _messages = [.. inputs.OfType<Input.Message>().Select(message => message.Nonce)];

    public int Count => _coins.Count + _messages.Count;

    public bool CanChange => sends.Length > 0;

    public Task ChangeAsync(CancellationToken cancellationToken) => Task.WhenAny(sends).WaitAsync(cancellationToken);

    public bool Contains(Input input) =>
        (input is Input.Coin coin && _coins.Contains(coin.UtxoId))
        || (input is Input.Message message && _messages.Contains(message.Nonce));

    public JsonObject ToExcludeInput() => new()
    {
        ["utxos"] = new JsonArray([.. _coins.Select(coin => JsonValue.Create(coin.ToString("0x")))]),
        ["messages"] = new JsonArray([.. _messages.Select(nonce => JsonValue.Create(nonce.ToString("0x")))]),
    };
}
