namespace FuelCodegen.Transactions;

/// <summary>
/// Gathers a transaction's parts, keeps the indexes between them right, and signs last. Each method changes the builder and returns it.
/// Start one with <see cref="TransactionBuilder"/>.
/// </summary>
public sealed class TransactionBuilder<T>
    where T : Transaction, IChargeableTransaction, IPoliciesField<T>, IInputsField<T>, IOutputsField<T>, IWitnessesField<T>
{
    private readonly T _start;
    private readonly List<Input> _inputs = [];
    private readonly List<Output> _outputs;
    private readonly List<Witness> _witnesses;
    private readonly Dictionary<Address, ushort> _signatureIndexes = [];
    private Policies _policies;
    private (ulong GasPrice, ConsensusParameters Parameters)? _feeBasis;

    internal TransactionBuilder(T start) => (_start, _outputs, _witnesses) = (start, [.. start.Outputs], [.. start.Witnesses]);

    /// <summary>Spends a coin whose owner will sign.</summary>
    public TransactionBuilder<T> AddCoin(UtxoId utxoId, Address owner, ulong amount, AssetId assetId) =>
        AddInput(Input.SignedCoin(utxoId, owner, amount, assetId, witnessIndex: 0));

    /// <summary>Spends a coin of a predicate, whose address is computed. The gas that it uses comes from a node's estimate.</summary>
    public TransactionBuilder<T> AddPredicateCoin(
        UtxoId utxoId, ulong amount, AssetId assetId, ReadOnlySpan<byte> predicate, ReadOnlySpan<byte> predicateData = default, ulong predicateGasUsed = 0) =>
        AddInput(Input.PredicateCoin(utxoId, Address.OfPredicate(predicate), amount, assetId, predicate.ToArray(), predicateData.ToArray(), predicateGasUsed));

    /// <summary>Spends a message whose recipient will sign.</summary>
    public TransactionBuilder<T> AddMessage(Address sender, Address recipient, ulong amount, Nonce nonce, ReadOnlySpan<byte> data = default) =>
        AddInput(Input.SignedMessage(sender, recipient, amount, nonce, witnessIndex: 0, data.ToArray()));

    /// <summary>Lets the script call a contract: adds its input and its output, unless they are there.</summary>
    public TransactionBuilder<T> AddContract(ContractId contractId) => _inputs.Exists(input => input is Input.Contract known && known.ContractId == contractId)
        ? this
        : AddInput(new Input.Contract(default, default, default, default, contractId));

    /// <summary>Adds any input. A signed one is given its owner's witness index, whatever it had; a contract is given its output.</summary>
    public TransactionBuilder<T> AddInput(Input input)
    {
        ArgumentNullException.ThrowIfNull(input);
        if (input is Input.Contract)
        {
            _outputs.Add(new Output.Contract(NextIndex(_inputs, "inputs"), default, default));
        }

        _inputs.Add(input switch
        {
            Input.Coin { Predicate.IsEmpty: true } coin => coin.WithWitnessIndex(SignatureIndexOf(coin.Owner)),
            Input.Message { Predicate.IsEmpty: true } message => message.WithWitnessIndex(SignatureIndexOf(message.Recipient)),
            _ => input,
        });
        return this;
    }

    /// <summary>Pays an amount of an asset, with an <see cref="Output.Coin"/>.</summary>
    public TransactionBuilder<T> AddPayment(Address to, ulong amount, AssetId assetId) => AddOutput(new Output.Coin(to, amount, assetId));

    /// <summary>Sends what is left of an asset to an address. Without this, whatever is left of it is lost.</summary>
    public TransactionBuilder<T> AddChange(Address to, AssetId assetId) => AddOutput(new Output.Change(to, 0, assetId));

    /// <summary>Makes room for one payment that the script or a contract will make.</summary>
    public TransactionBuilder<T> AddVariableOutput() => AddOutput(new Output.Variable(default, 0, default));

    /// <summary>Adds any output, as it is.</summary>
    public TransactionBuilder<T> AddOutput(Output output)
    {
        ArgumentNullException.ThrowIfNull(output);
        _outputs.Add(output);
        return this;
    }

    /// <summary>Adds a witness for a script or predicate to read, and says which index it has. Nothing added later moves it.</summary>
    public TransactionBuilder<T> AddWitness(ReadOnlySpan<byte> data, out ushort index)
    {
        index = NextIndex(_witnesses, "witnesses");
        _witnesses.Add(new Witness(data.ToArray()));
        return this;
    }

    /// <summary>Sets <see cref="Policies.Tip"/>.</summary>
    public TransactionBuilder<T> WithTip(ulong tip) => With(_policies with { Tip = tip });

    /// <summary>Sets <see cref="Policies.WitnessLimit"/>.</summary>
    public TransactionBuilder<T> WithWitnessLimit(ulong bytes) => With(_policies with { WitnessLimit = bytes });

    /// <summary>Sets <see cref="Policies.Maturity"/>.</summary>
    public TransactionBuilder<T> WithMaturity(uint blockHeight) => With(_policies with { Maturity = blockHeight });

    /// <summary>Sets <see cref="Policies.Expiration"/>.</summary>
    public TransactionBuilder<T> WithExpiration(uint blockHeight) => With(_policies with { Expiration = blockHeight });

    /// <summary>Sets <see cref="Policies.Owner"/>.</summary>
    public TransactionBuilder<T> WithOwner(ushort inputIndex) => With(_policies with { Owner = inputIndex });

    /// <summary>Sets <see cref="Policies.MaxFee"/>.</summary>
    public TransactionBuilder<T> WithMaxFee(ulong maxFee)
    {
        _feeBasis = null;
        return With(_policies with { MaxFee = maxFee });
    }

    /// <summary>Makes <see cref="Policies.MaxFee"/> the most that the finished, signed transaction can cost at a gas price.</summary>
    public TransactionBuilder<T> WithMaxFeeAt(ulong gasPrice, ConsensusParameters parameters)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        _feeBasis = (gasPrice, parameters);

        // The policy takes a word, which the fee has to pay for.
        return With(_policies with { MaxFee = 0 });
    }

    /// <summary>The transaction, with zeros in place of each signature, so that it has its final id, size and fee.</summary>
    /// <exception cref="InvalidOperationException">No fee limit was set, or the fee at the gas price exceeds 64 bits.</exception>
    public T Build()
    {
        if (_policies.MaxFee is null)
        {
            throw new InvalidOperationException($"Every node refuses a transaction without a fee limit. Call {nameof(WithMaxFee)} or {nameof(WithMaxFeeAt)}.");
        }

        var transaction = _start.WithPolicies(_policies).WithInputs([.. _inputs]).WithOutputs([.. _outputs]).WithWitnesses([.. _witnesses]);
        if (_feeBasis is not var (gasPrice, parameters))
        {
            return transaction;
        }

        var fee = transaction.ComputeFees(parameters, gasPrice).Max;
        return fee <= ulong.MaxValue
            ? transaction.WithPolicies(_policies with { MaxFee = (ulong)fee })
            : throw new InvalidOperationException($"At gas price {gasPrice} the fee can be {fee}, which is more than a fee limit holds.");
    }

    /// <summary>Builds the transaction and signs it with the key of each owner. Keys that own no input are passed over.</summary>
    /// <exception cref="ArgumentException">An owner's key is missing.</exception>
    public T Sign(ulong chainId, params IEnumerable<PrivateKey> keys) => Needed(keys, nameof(keys)).Aggregate(Build(), (transaction, key) => transaction.Sign(chainId, key));

    /// <summary>Builds the transaction and has the signer of each owner sign it, once and in turn. Signers that own no input are passed over.</summary>
    /// <exception cref="ArgumentException">An owner's signer is missing. None has been asked to sign.</exception>
    public async ValueTask<T> SignAsync(ulong chainId, IEnumerable<ISigner> signers, CancellationToken cancellationToken = default)
    {
        var transaction = Build();
        foreach (var signer in Needed(signers, nameof(signers)))
        {
            transaction = await transaction.SignAsync(chainId, signer, cancellationToken).ConfigureAwait(false);
        }

        return transaction;
    }

    private static ushort NextIndex<TPart>(List<TPart> parts, string name) =>
        parts.Count <= ushort.MaxValue ? (ushort)parts.Count : throw new InvalidOperationException($"There are {parts.Count} {name} already, and an index has 16 bits.");

    private TSigner[] Needed<TSigner>(IEnumerable<TSigner> signers, string parameter)
        where TSigner : class, ISigner
    {
        var byAddress = signers.ToLookup(signer => signer.Address);
        return [.. _signatureIndexes.Keys.Select(owner =>
            byAddress[owner].FirstOrDefault() ?? throw new ArgumentException($"An input belongs to {owner}, and nothing given signs for it.", parameter))];
    }

    private ushort SignatureIndexOf(Address owner)
    {
        if (!_signatureIndexes.TryGetValue(owner, out ushort index))
        {
            AddWitness(default(Signature).ToArray(), out index);
            _signatureIndexes.Add(owner, index);
        }

        return index;
    }

    private TransactionBuilder<T> With(Policies policies)
    {
        _policies = policies;
        return this;
    }
}
