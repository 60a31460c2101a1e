using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>Puts prepared calls into the transaction builder.</summary>
public static class SwayTransactions
{
    extension(TransactionBuilder)
    {
        /// <summary>
        /// A script that makes the calls in order, with the contracts' inputs and outputs, and the variable outputs.
        /// Add the coins that pay the fee and those that the calls forward.
        /// </summary>
        /// <param name="chain">
        /// The chain that it is for. The script holds addresses that depend on its <see cref="ConsensusParameters.MaxInputs"/>.
        /// </param>
        /// <param name="gasLimit">The most gas that the calls may use together.</param>
        /// <param name="calls">One or more calls. If one fails, all are undone.</param>
        /// <exception cref="ArgumentException">There is no call, or the arguments are too large for a script to point past.</exception>
        public static TransactionBuilder<Script> ForCalls(ConsensusParameters chain, ulong gasLimit, params IEnumerable<ContractCall> calls)
        {
            ArgumentNullException.ThrowIfNull(chain);
            var all = Required.All(calls);
            if (all.Length == 0)
            {
                throw new ArgumentException("There is no call to make.", nameof(calls));
            }

            var script = new CallScript(chain.MaxInputs, all);
            var builder = TransactionBuilder.ForScript(script.Code, script.Data, gasLimit);
            foreach (var call in all)
            {
                builder.AddContract(call.Contract.Id);
            }

            return AddNeeds(builder, all);
        }

        /// <summary>A Sway script with its arguments, its contracts' inputs and outputs, and its variable outputs.</summary>
        /// <param name="call">What the script's <c>Main</c> gave.</param>
        /// <param name="gasLimit">The most gas that it may use.</param>
        public static TransactionBuilder<Script> ForScript(ScriptCall call, ulong gasLimit)
        {
            ArgumentNullException.ThrowIfNull(call);
            return AddNeeds(TransactionBuilder.ForScript(call.Script.Code.Span, call.Arguments.Span, gasLimit), [call]);
        }
    }

    /// <summary>
    /// Spends a coin of a predicate, with the arguments that its <c>Main</c> was given. The gas comes from a node's estimate.
    /// </summary>
    public static TransactionBuilder<T> AddPredicateCoin<T>(
        this TransactionBuilder<T> builder, UtxoId utxoId, ulong amount, AssetId assetId, PredicateCall call, ulong predicateGasUsed = 0)
        where T : Transaction, IChargeableTransaction, IPoliciesField<T>, IInputsField<T>, IOutputsField<T>, IWitnessesField<T>
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentNullException.ThrowIfNull(call);
        var predicate = call.Predicate;
        return builder.AddInput(
            Input.PredicateCoin(utxoId, predicate.Address, amount, assetId, predicate.Code, call.Arguments, predicateGasUsed));
    }

    private static TransactionBuilder<Script> AddNeeds(TransactionBuilder<Script> builder, IReadOnlyList<SwayCall> calls)
    {
        foreach (var contractId in calls.SelectMany(call => call.OtherContracts))
        {
            builder.AddContract(contractId);
        }

        for (int left = calls.Sum(call => call.VariableOutputs); left > 0; left--)
        {
            builder.AddVariableOutput();
        }

        return builder;
    }
}
