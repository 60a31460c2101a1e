using FuelCodegen.Contracts;

namespace FuelCodegen.Node;

public sealed partial class FuelNode
{
    /// <summary>
    /// Calls a contract in a transaction: has the node fund it and add the contracts and outputs that it needs, checks that, signs,
    /// submits,
    /// and waits for a block.
    /// </summary>
    /// <param name="call">What a generated contract's method gave.</param>
    /// <param name="payer">Who pays the forwarded coins and the fee, and gets the change.</param>
    /// <param name="cancellationToken">Ends the wait. Once the transaction is sent, that is an unknown outcome.</param>
    /// <exception cref="SwayRevertException">The call failed in the node's dry run. Nothing was signed or paid.</exception>
    /// <exception cref="TransactionFailedException">
    /// It failed in a block, and paid its fee. The inner exception says what the contract said.
    /// </exception>
    /// <exception cref="UnreadableResultException">
    /// It succeeded, but its result is not what the ABI says. Do not make it again.
    /// </exception>
    /// <exception cref="OutcomeUnknownException">It was sent, and may still reach a block. Do not make it again.</exception>
    /// <exception cref="NodeException">Any other kind: it was not sent, or the node turned it away.</exception>
    public Task<CallResult<T>> CallAsync<T>(ContractCall<T> call, ISigner payer, CancellationToken cancellationToken = default) =>
        CallAsync(call, Payer.Of(payer), cancellationToken);

    /// <inheritdoc cref="CallAsync{T}(ContractCall{T}, ISigner, CancellationToken)"/>
    public Task<CallResult<T>> CallAsync<T>(ContractCall<T> call, PredicateAccount payer, CancellationToken cancellationToken = default) =>
        CallAsync(call, Payer.Of(payer), cancellationToken);

    /// <summary>
    /// What a call would return, from a dry run that needs no key and no coins. It finds the contracts and outputs that it needs.
    /// </summary>
    /// <exception cref="SwayRevertException">The call failed.</exception>
    /// <exception cref="NodeException">The node refused it, or the result is not what the ABI says.</exception>
    public async Task<T> ReadAsync<T>(ContractCall<T> call, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(call);
        var chain = await InForceAsync(cancellationToken).ConfigureAwait(false);
        while (true)
        {
            var result = await DryRunAsync(Rehearsal(call, chain), checkInputs: false, gasPrice: 0, cancellationToken)
                .ConfigureAwait(false);
            if (result.FailureReason is null)
            {
                return ValueOf(call, result);
            }

            // A run stops at the first thing that it lacks.
            var failure = FailureOf(call, result);
            call = failure switch
            {
                _ when call.OtherContracts.Length + call.VariableOutputs >= Math.Min((int)chain.MaxOutputs, byte.MaxValue) =>
                    throw failure,
                { MissingContract: { } missing } when !call.OtherContracts.Contains(missing) => call.WithContracts(missing),
                { Kind: SwayFailureKind.MissingVariableOutput } or { PanicReason: PanicReason.OutputNotFound } =>
                    call.WithVariableOutputs(call.VariableOutputs + 1),
                _ => throw failure,
            };
        }
    }

    /// <summary>The call with coins that do not exist, and all the gas that a transaction may use.</summary>
    private static Script Rehearsal(ContractCall call, ConsensusParameters chain)
    {
        var script = TransactionBuilder.ForCalls(chain, gasLimit: 0, call)
            .AddCoin(default, owner: default, Math.Max(call.Amount, 1), call.Amount > 0 ? call.AssetId : chain.BaseAssetId)
            .WithMaxFee(0)
            .Build();
        return script with { ScriptGasLimit = Sender.SpareGas(script, chain) };
    }

    private static SwayRevertException FailureOf(ContractCall call, TransactionResult result) =>
        SwayRevertException.Find(result.Receipts, call.Programs) ?? throw new TransactionFailedException(result);

    private static T ValueOf<T>(ContractCall<T> call, TransactionResult result)
    {
        try
        {
            return call.ReadResult(result.Receipts);
        }
        catch (Exception error) when (error is ArgumentException or DecodeException or SwayRevertException)
        {
            throw new UnreadableResultException(call, result, error);
        }
    }

    private async Task<CallResult<T>> CallAsync<T>(ContractCall<T> call, Payer payer, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(call);
        var chain = await ExpectedChainAsync(cancellationToken).ConfigureAwait(false);

        // With a wrong limit, the script would read its contract and amount from other memory, some of which the node writes.
        Expect("limit of inputs", chain.MaxInputs, Options.Chain.MaxInputs);
        var draft = TransactionBuilder.ForCalls(chain, gasLimit: 0, call).WithMaxFee(0).Build();
        var order = new Order(draft, payer, chain.BaseAssetId, call.Amount > 0 ? [(call.AssetId, call.Amount)] : []);
        try
        {
            var result = await _sender.SendAsync(order, chain, cancellationToken).ConfigureAwait(false);
            return new(ValueOf(call, result), result);
        }
        catch (TransactionFailedException error)
        {
            var failure = FailureOf(call, error.Result);
            throw error.Result.BlockHeight is null ? failure : new TransactionFailedException(error.Result, failure);
        }
    }
}
