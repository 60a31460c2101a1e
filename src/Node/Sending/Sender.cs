namespace FuelCodegen.Node;

/// <summary>Funds, checks, signs and submits.</summary>
internal sealed class Sender(Connection connection)
{
    /// <summary>The fee limit covers the worst gas price of so many blocks.</summary>
    public const uint BlocksAhead = 10;

    private readonly NodeOptions _options = connection.Options;
    private readonly CoinLedger _ledger = new(connection.Options.Clock);

    /// <summary>How far a script's gas limit can rise.</summary>
    public static ulong SpareGas(Script script, ConsensusParameters chain) =>
        chain.MaxGasPerTx - Math.Min(script.ComputeGas(chain).Max, chain.MaxGasPerTx);

    public async Task<TransactionResult> SendAsync(Order order, ConsensusParameters chain, CancellationToken cancellationToken)
    {
        var (transaction, hold) = await _ledger.InTurnAsync(
            order.Payer.Address, () => FundAsync(order, chain, cancellationToken), cancellationToken)
            .ConfigureAwait(false);
        try
        {
            if (order.Payer.Signer is { } signer)
            {
                transaction = await transaction.SignAsync(chain.ChainId, signer, cancellationToken).ConfigureAwait(false);
            }
        }
        catch
        {
            _ledger.Release(hold, mayBePending: false);
            throw;
        }

        return await FollowAsync(hold, transaction, cancellationToken).ConfigureAwait(false);
    }

    public Task<TransactionResult> SubmitAsync(Transaction transaction, CancellationToken cancellationToken) =>
        FollowAsync(_ledger.Take(transaction.ComputeId(_options.Chain.ChainId), transaction), transaction, cancellationToken);

    public async Task<TransactionResult> WaitAsync(TxId id, ulong chainId, CancellationToken cancellationToken)
    {
        var submission = new Submission(connection, id, chainId, transaction: null, wasSentBefore: true);
        return Conclude(await submission.RunAsync(cancellationToken).ConfigureAwait(false));
    }

    private async Task<TransactionResult> FollowAsync(Hold hold, Transaction transaction, CancellationToken cancellationToken)
    {
        Submission? submission = null;
        try
        {
            submission = new Submission(connection, hold.Id, _options.Chain.ChainId, transaction, hold.WasSentBefore);
            return Conclude(await submission.RunAsync(cancellationToken).ConfigureAwait(false));
        }
        finally
        {
            _ledger.Release(hold, submission?.MayBePending ?? false);
        }
    }

    // The height is required before the coins are let go, so that no later funding is offered them by a node that lags.
    private TransactionResult Conclude(TransactionResult result)
    {
        connection.Require(result.BlockHeight ?? 0);
        _ledger.Settle(result.Id);
        return result.FailureReason is null ? result : throw new TransactionFailedException(result);
    }

    private async Task<(Transaction Funded, Hold Hold)> FundAsync(
        Order order, ConsensusParameters chain, CancellationToken cancellationToken)
    {
        while (true)
        {
            // A node takes only so many exclusions, and what is held may be all that the payer has until its change comes back.
            var held = _ledger.HeldFor(order.Payer.Address);
            try
            {
                if (held.Count <= chain.MaxInputs || !held.CanChange)
                {
                    var funded = await AssembleAsync(order, held, chain, cancellationToken).ConfigureAwait(false);
                    return (funded, _ledger.Take(funded.ComputeId(chain.ChainId), funded));
                }
            }
            catch (NodeException error)
                when (held.Count > 0 && error.Kind is NodeErrorKind.InsufficientFunds or NodeErrorKind.TooManyCoins)
            {
                if (!held.CanChange)
                {
                    throw new NodeException(
                        error.Kind, "Some of the payer's coins are held by a transaction whose outcome is unknown.", error.NodeMessage);
                }
            }

            await held.ChangeAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    private async Task<Transaction> AssembleAsync(
        Order order, Holdings held, ConsensusParameters chain, CancellationToken cancellationToken)
    {
        ulong margin = order.Draft is Script { Code.IsEmpty: false } ? _options.GasMargin : 0;
        var request = Requests.Assemble(
            order.Draft, order.ToRequiredBalances(), held.ToExcludeInput(), BlocksAhead, hasPredicate: order.Payer.Predicate is not null,
            margin);
        var (funded, dryRun) = await connection.QueryAsync(request, Read, cancellationToken).ConfigureAwait(false);
        if (dryRun.FailureReason is not null)
        {
            throw new TransactionFailedException(dryRun);
        }

        FundingCheck.Require(order, funded, _options.MaxFee);
        if (((IInputsField)funded).Inputs.Any(held.Contains))
        {
            throw FundingCheck.Refusal("picked a coin that another transaction is spending");
        }

        // The node's fee limit pays for the margin, but its gas limit is exactly what the dry run used.
        return funded is Script script
            ? script with { ScriptGasLimit = script.ScriptGasLimit + Math.Min(margin, SpareGas(script, chain)) }
            : funded;

        (Transaction, TransactionResult) Read(Reply reply)
        {
            var transaction = reply["transaction"]["rawPayload"].Transaction();
            return (transaction, StatusReplies.ReadDryRun(reply["status"], transaction.ComputeId(chain.ChainId)));
        }
    }
}
