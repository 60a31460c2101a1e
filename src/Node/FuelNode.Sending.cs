namespace FuelCodegen.Node;

public sealed partial class FuelNode
{
    /// <summary>Pays an address: has the node fund the payment, checks that, signs, submits, and waits for a block.</summary>
    /// <param name="payer">Who pays the amount and the fee, and gets the change.</param>
    /// <param name="recipient">Who is paid.</param>
    /// <param name="amount">How much, above 0.</param>
    /// <param name="assetId">Of what; if null, the base asset.</param>
    /// <param name="cancellationToken">Ends the wait. Once the transaction is sent, that is an unknown outcome.</param>
    /// <inheritdoc cref="SubmitAsync" path="/exception"/>
    public Task<TransactionResult> TransferAsync(
        ISigner payer, Address recipient, ulong amount, AssetId? assetId = null, CancellationToken cancellationToken = default) =>
        SendAsync(Payment(recipient, amount, assetId), payer, cancellationToken);

    /// <inheritdoc cref="TransferAsync(ISigner, Address, ulong, AssetId?, CancellationToken)"/>
    public Task<TransactionResult> TransferAsync(
        PredicateAccount payer, Address recipient, ulong amount, AssetId? assetId = null, CancellationToken cancellationToken = default) =>
        SendAsync(Payment(recipient, amount, assetId), payer, cancellationToken);

    /// <summary>Has the node fund any transaction, such as a deployment; checks that, signs, submits, and waits for a block.</summary>
    /// <param name="transaction">
    /// One with no coins or messages. The node sets its gas limit, and raises its fee limit as far as needed.
    /// </param>
    /// <param name="payer">Who pays its Coin outputs and the fee, and gets the change that it has no output for.</param>
    /// <param name="cancellationToken">Ends the wait. Once the transaction is sent, that is an unknown outcome.</param>
    /// <inheritdoc cref="SubmitAsync" path="/exception"/>
    public Task<TransactionResult> SendAsync(Transaction transaction, ISigner payer, CancellationToken cancellationToken = default) =>
        SendAsync(OrderOf(transaction, Payer.Of(payer)), cancellationToken);

    /// <inheritdoc cref="SendAsync(Transaction, ISigner, CancellationToken)"/>
    public Task<TransactionResult> SendAsync(
        Transaction transaction, PredicateAccount payer, CancellationToken cancellationToken = default) =>
        SendAsync(OrderOf(transaction, Payer.Of(payer)), cancellationToken);

    /// <summary>
    /// Submits a signed transaction, and waits for a block. Submitting the same one again is safe, and gives the same result.
    /// </summary>
    /// <exception cref="TransactionFailedException">Its script failed.</exception>
    /// <exception cref="OutcomeUnknownException">It was sent, and may still reach a block. Do not build it anew.</exception>
    /// <exception cref="NodeException">Any other kind: it was not sent, or the node turned it away.</exception>
    public async Task<TransactionResult> SubmitAsync(Transaction transaction, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(transaction);
        await ExpectedChainAsync(cancellationToken).ConfigureAwait(false);
        return await _sender.SubmitAsync(transaction, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Waits for the block of a transaction that has been submitted.</summary>
    /// <exception cref="TransactionFailedException">Its script failed.</exception>
    /// <exception cref="OutcomeUnknownException">The wait ended first.</exception>
    /// <exception cref="NodeException">The node dropped it, or cannot be reached.</exception>
    public async Task<TransactionResult> WaitAsync(TxId id, CancellationToken cancellationToken = default)
    {
        var chain = await InForceAsync(cancellationToken).ConfigureAwait(false);
        return await _sender.WaitAsync(id, chain.ChainId, cancellationToken).ConfigureAwait(false);
    }

    private static void Expect<T>(string what, T found, T expected)
    {
        if (!EqualityComparer<T>.Default.Equals(found, expected))
        {
            throw new NodeException(
                NodeErrorKind.WrongChain,
                $"The node's {what} is {found}, not {expected}. If that is the chain you mean, set NodeOptions.Chain.");
        }
    }

    private Script Payment(Address recipient, ulong amount, AssetId? assetId)
    {
        ArgumentOutOfRangeException.ThrowIfZero(amount);
        return TransactionBuilder.ForScript().AddPayment(recipient, amount, assetId ?? Options.Chain.BaseAssetId).WithMaxFee(0).Build();
    }

    private Order OrderOf(Transaction transaction, Payer payer) =>
        new(transaction ?? throw new ArgumentNullException(nameof(transaction)), payer, Options.Chain.BaseAssetId);

    private async Task<TransactionResult> SendAsync(Order order, CancellationToken cancellationToken) =>
        await _sender.SendAsync(order, await ExpectedChainAsync(cancellationToken).ConfigureAwait(false), cancellationToken)
            .ConfigureAwait(false);

    private async Task<ConsensusParameters> ExpectedChainAsync(CancellationToken cancellationToken)
    {
        var chain = await InForceAsync(cancellationToken).ConfigureAwait(false);
        Expect("chain id", chain.ChainId, Options.Chain.ChainId);
        Expect("base asset", chain.BaseAssetId, Options.Chain.BaseAssetId);
        return chain;
    }
}
