using System.Runtime.CompilerServices;

namespace FuelCodegen.Node;

/// <summary>
/// A client for one Fuel node. It is safe for concurrent use. Share one instance among all that spend from one address,
/// since it is what keeps them from picking the same coins. Every failure of the node's is a <see cref="NodeException"/>.
/// </summary>
public sealed partial class FuelNode
{
    private const int ListPageSize = 250;

    private readonly Connection _connection;
    private readonly Sender _sender;
    private KnownParameters? _inForce;

    /// <summary>Makes no request.</summary>
    /// <param name="http">
    /// Its <see cref="HttpClient.BaseAddress"/> is the node, with or without <c>/v1/graphql</c>. It stays the caller's.
    /// </param>
    /// <param name="options">The expected chain, the fee cap, and the limits of time and size.</param>
    /// <exception cref="ArgumentException">The client has no HTTP or HTTPS base address.</exception>
    public FuelNode(HttpClient http, NodeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(http);
        var address = http.BaseAddress is { Scheme: "http" or "https" } given
            ? given
            : throw new ArgumentException(
                "Set the client's BaseAddress to the node's http or https URL. There is no default.", nameof(http));
        _connection = new Connection(http, address, options ?? new NodeOptions());
        _sender = new Sender(_connection);
    }

    /// <summary>The options in use.</summary>
    public NodeOptions Options => _connection.Options;

    /// <summary>The height of the node's latest block.</summary>
    public Task<uint> GetHeightAsync(CancellationToken cancellationToken = default) =>
        _connection.QueryAsync(Requests.Height(), chain => chain["latestBlock"]["height"].Number<uint>(), cancellationToken);

    /// <summary>The consensus parameters in force.</summary>
    public async Task<ConsensusParameters> GetParametersAsync(CancellationToken cancellationToken = default)
    {
        var known = await _connection.QueryAsync(
            Requests.Parameters(),
            chain => new KnownParameters(_connection.ParametersVersion, ParameterReplies.Read(chain["consensusParameters"])),
            cancellationToken).ConfigureAwait(false);
        Volatile.Write(ref _inForce, known);
        return known.Parameters;
    }

    /// <summary>The consensus parameters of the version that a block's header names.</summary>
    public Task<ConsensusParameters> GetParametersAsync(uint version, CancellationToken cancellationToken = default) =>
        _connection.QueryAsync(Requests.Parameters(version), ParameterReplies.Read, cancellationToken);

    /// <summary>The highest that the gas price can be within so many blocks.</summary>
    public Task<ulong> GetGasPriceAsync(uint blocksAhead = Sender.BlocksAhead, CancellationToken cancellationToken = default) =>
        _connection.QueryAsync(Requests.GasPrice(blocksAhead), estimate => estimate["gasPrice"].U64(), cancellationToken);

    /// <summary>How much an address has of one asset.</summary>
    /// <param name="owner">The address.</param>
    /// <param name="assetId">The asset; if null, the base asset, whose balance includes messages with no data.</param>
    /// <param name="cancellationToken">Ends the wait.</param>
    public async Task<UInt128> GetBalanceAsync(Address owner, AssetId? assetId = null, CancellationToken cancellationToken = default)
    {
        var asset = assetId ?? (await InForceAsync(cancellationToken).ConfigureAwait(false)).BaseAssetId;
        return await _connection.QueryAsync(
            Requests.Balance(owner, asset), balance => balance["amountU128"].Number<UInt128>(), cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>How much an address has of each asset.</summary>
    public IAsyncEnumerable<(AssetId AssetId, UInt128 Amount)> ReadBalancesAsync(
        Address owner, CancellationToken cancellationToken = default) =>
        new Pager(_connection, ListPageSize).AllAsync(
            (size, after) => Requests.Balances(owner, size, after),
            balance => (balance["assetId"].Fixed<AssetId>(), balance["amountU128"].Number<UInt128>()),
            cancellationToken);

    /// <summary>An address's coins, of one asset or of all. Those that a transaction in the pool is spending are among them.</summary>
    public IAsyncEnumerable<UnspentCoin> ReadCoinsAsync(
        Address owner, AssetId? assetId = null, CancellationToken cancellationToken = default) =>
        new Pager(_connection, ListPageSize).AllAsync(
            (size, after) => Requests.Coins(owner, assetId, size, after),
            coin => new UnspentCoin(
                coin["utxoId"].UtxoId(), coin["owner"].Fixed<Address>(), coin["amount"].U64(), coin["assetId"].Fixed<AssetId>(),
                new TxPointer(coin["blockCreated"].Number<uint>(), coin["txCreatedIdx"].Number<ushort>())),
            cancellationToken);

    /// <summary>A transaction with its status and receipts, or null if it is neither in the node's pool nor in its chain.</summary>
    public async Task<NodeTransaction?> GetTransactionAsync(TxId id, CancellationToken cancellationToken = default)
    {
        var chain = await InForceAsync(cancellationToken).ConfigureAwait(false);
        return await _connection.QueryAsync(
            Requests.Transaction(id), found => StatusReplies.ReadLookUp(found, id, chain.ChainId), cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>Runs a transaction and keeps nothing. A script's failure is in the result. The node could submit a signed one.</summary>
    /// <param name="transaction">The transaction.</param>
    /// <param name="checkInputs">Whether signatures and predicates must hold, and coins exist.</param>
    /// <param name="gasPrice">The price; if null, that of the next block.</param>
    /// <param name="cancellationToken">Ends the wait.</param>
    public async Task<TransactionResult> DryRunAsync(
        Transaction transaction, bool checkInputs = false, ulong? gasPrice = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(transaction);
        var id = transaction.ComputeId((await InForceAsync(cancellationToken).ConfigureAwait(false)).ChainId);
        return await _connection.QueryAsync(
            Requests.DryRun(transaction, checkInputs, gasPrice),
            runs => runs.List(run => run["status"]) is [var only]
                ? StatusReplies.ReadDryRun(only, id)
                : throw runs.Fault("should have one result"),
            cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Blocks from a height on, each checked against its id, its header and the one before. At the tip it waits for more.
    /// </summary>
    /// <param name="from">The first height.</param>
    /// <param name="to">The last height; if null, the stream has no end.</param>
    /// <param name="withReceipts">Whether to fetch each transaction's result too, and check its receipts.</param>
    /// <param name="cancellationToken">Ends the stream.</param>
    public IAsyncEnumerable<NodeBlock> ReadBlocksAsync(
        uint from, uint? to = null, bool withReceipts = false, CancellationToken cancellationToken = default) =>
        StreamAsync(from, to, tip: null, withReceipts, cancellationToken);

    /// <summary>The blocks after a stored <see cref="NodeBlock.Tip"/>, the first of which is checked against it.</summary>
    /// <param name="after">Where an earlier stream stopped.</param>
    /// <param name="to">The last height; if null, the stream has no end.</param>
    /// <param name="withReceipts">Whether to fetch each transaction's result too, and check its receipts.</param>
    /// <param name="cancellationToken">Ends the stream.</param>
    public IAsyncEnumerable<NodeBlock> ReadBlocksAsync(
        ChainTip after, uint? to = null, bool withReceipts = false, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(after);
        return StreamAsync(after.Header.Height + 1L, to, after, withReceipts, cancellationToken);
    }

    private async IAsyncEnumerable<NodeBlock> StreamAsync(
        long from, uint? to, ChainTip? tip, bool withReceipts, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        var stream = new BlockStream(_connection, withReceipts, (await InForceAsync(cancellationToken).ConfigureAwait(false)).ChainId);
        await foreach (var block in stream.ReadAsync(from, to ?? uint.MaxValue, tip, cancellationToken).ConfigureAwait(false))
        {
            yield return block;
        }
    }

    /// <summary>The parameters as last fetched, unless a reply since has named another version.</summary>
    private Task<ConsensusParameters> InForceAsync(CancellationToken cancellationToken) =>
        Volatile.Read(ref _inForce) is { } known && known.Version == _connection.ParametersVersion
            ? Task.FromResult(known.Parameters)
            : GetParametersAsync(cancellationToken);

    private sealed record KnownParameters(uint? Version, ConsensusParameters Parameters);
}
