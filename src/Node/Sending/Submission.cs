namespace FuelCodegen.Node;

/// <summary>
/// Follows one transaction to its end. It only ever sends the same bytes, which cannot run twice, and looks the id up after every
/// surprise.
/// It reports a refusal only if no other copy can be on its way.
/// </summary>
/// <param name="connection">The node.</param>
/// <param name="id">The transaction's id.</param>
/// <param name="chainId">The chain that gives it that id.</param>
/// <param name="transaction">The signed transaction, or null only to wait.</param>
/// <param name="wasSentBefore">Whether a copy may have reached the node already.</param>
internal sealed class Submission(Connection connection, TxId id, ulong chainId, Transaction? transaction, bool wasSentBefore)
{
    // Encoded once, so that a change to the caller's memory cannot make a second transaction of it.
    private readonly Request? _submit = transaction is null ? null : Requests.Submit(transaction);
    private readonly NodeOptions _options = connection.Options;

    private int _copies = wasSentBefore || transaction is null ? 1 : 0;
    private bool _isPooled;
    private NodeException? _lastError;

    /// <summary>Whether a copy may still reach a block, as far as is known.</summary>
    public bool MayBePending => _copies > 0;

    public async Task<TransactionResult> RunAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var deadline = new CancellationTokenSource(_options.ConfirmationTimeout, _options.Clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, deadline.Token);
        try
        {
            var result = await FollowAsync(either.Token).ConfigureAwait(false);
            _copies = 0;
            return result;
        }
        catch (OperationCanceledException)
            when (!MayBePending && !cancellationToken.IsCancellationRequested && _lastError is { } postponement)
        {
            throw postponement;
        }
        catch (OperationCanceledException error) when (MayBePending)
        {
            // Whoever catches a plain cancellation takes it that nothing happened, and may pay again.
            throw cancellationToken.IsCancellationRequested
                ? Unknown("the wait was cancelled", error)
                : Unknown(
                    $"it had no final status within {nameof(_options.ConfirmationTimeout)}, {_options.ConfirmationTimeout}", _lastError);
        }
        catch (Exception error) when (MayBePending && error is not OutcomeUnknownException)
        {
            throw Unknown("the HttpClient failed", error);
        }
    }

    private async Task<TransactionResult> FollowAsync(CancellationToken cancellationToken)
    {
        for (int round = 1, doubts = 0; ; round++)
        {
            var (result, setback) = await ListenAsync(cancellationToken).ConfigureAwait(false);
            if (result is not null)
            {
                return result;
            }

            var (isAnswered, status) = await LookUpAsync(cancellationToken).ConfigureAwait(false);
            if (status is TransactionStatus.Included included)
            {
                return included.Result;
            }

            _isPooled = status is TransactionStatus.Pending || (_isPooled && !isAnswered);
            if (status is TransactionStatus.Pending)
            {
                _copies = Math.Max(_copies, 1);
            }
            else if (setback is not null && !MayBePending)
            {
                throw setback;
            }
            else if (setback is not null && ++doubts > _options.Retries)
            {
                // A node checks price and inputs before it looks for a duplicate, and briefly loses sight of what is going into a block.
                throw Unknown("the node turned one copy away, and does not say what became of an earlier one", setback);
            }

            await connection.PauseAsync(round, _lastError, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Submits, or listens if the node has the transaction. Gives the result, or a refusal, or neither if the stream just ended.
    /// </summary>
    private async Task<(TransactionResult? Result, NodeException? Setback)> ListenAsync(CancellationToken cancellationToken)
    {
        var submit = _isPooled ? null : _submit;
        int sent = submit is null ? 0 : 1;
        _copies += sent;
        try
        {
            var status = await connection.SubscribeAsync(submit ?? Requests.StatusChange(id), Hear, cancellationToken)
                .ConfigureAwait(false);
            if (status is not TransactionStatus.Dropped dropped)
            {
                return ((status as TransactionStatus.Included)?.Result, null);
            }

            // With a second copy sent, there is no telling which of them was dropped.
            (_isPooled, _copies) = (false, _copies == 1 ? 0 : _copies);
            return (null, new NodeException(
                NodeErrorKind.Dropped, $"The node dropped transaction {id:0x} from its pool.", dropped.Reason));
        }
        catch (NodeException error)
        {
            _lastError = error;
            if (error.Kind == NodeErrorKind.Duplicate)
            {
                _isPooled = true;
            }

            bool isTurnedAway = sent > 0 && !_isPooled && !error.IsBreakdown
                && error.Kind is not (NodeErrorKind.BadReply or NodeErrorKind.ReplyTooLarge);
            _copies -= isTurnedAway ? 1 : 0;
            return (null, isTurnedAway && !error.IsPostponement ? error : null);
        }
    }

    private TransactionStatus? Hear(Reply reply)
    {
        _isPooled = true;
        return StatusReplies.Read(reply, id) is not TransactionStatus.Pending and var final ? final : null;
    }

    private async Task<(bool IsAnswered, TransactionStatus? Status)> LookUpAsync(CancellationToken cancellationToken)
    {
        try
        {
            var found = await connection.QueryOnceAsync(
                Requests.Transaction(id), reply => StatusReplies.ReadLookUp(reply, id, chainId), cancellationToken)
                .ConfigureAwait(false);
            return (true, found?.Status);
        }
        catch (NodeException error)
        {
            _lastError = error;
            return (false, null);
        }
    }

    private OutcomeUnknownException Unknown(string why, Exception? cause) => new(id, transaction, why, cause);
}
