using FuelCodegen.Conformance;

namespace FuelCodegen.Node.Tests;

/// <summary>A node of its own for each test, and a payer who counts what it signs.</summary>
public abstract class NodeTest : IAsyncLifetime, ISigner
{
    protected const string Submit = "submitAndAwaitStatus";
    protected const ulong Plenty = 1_000_000;

    private static readonly PrivateKey Key = PrivateKey.Parse(new string('1', 64));
    private int _signatures;

    protected NodeTest() => Node = Server.Connect();

    public Address Address => Key.Address;

    protected static Address Bob { get; } = Address.Parse(new string('b', 64));

    protected static Address Thief { get; } = Address.Parse(new string('e', 64));

    protected static AssetId Token { get; } = AssetId.Parse(new string('7', 64));

    protected static AssetId Base => ConsensusParameters.Mainnet.BaseAssetId;

    protected static NodeOptions Quick => NodeServer.Quick;

    protected NodeServer Server { get; } = new(SchemaPath());

    protected FakeChain Chain => Server.Chain;

    protected FuelNode Node { get; }

    protected ISigner Alice => this;

    protected int Signatures => _signatures;

    public ValueTask<Signature> SignAsync(TxId id, CancellationToken cancellationToken = default)
    {
        Interlocked.Increment(ref _signatures);
        return new(Key.Sign(id));
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => Server.DisposeAsync().AsTask();

    protected static async Task<NodeException> FailsAsync(NodeErrorKind kind, Task task)
    {
        var error = await Assert.ThrowsAnyAsync<NodeException>(() => task);
        Assert.True(error.Kind == kind, $"Expected {kind}, but found {error.Kind}: {error}");
        return error;
    }

    /// <summary>Answers the first requests for a field in the node's place.</summary>
    protected void Hijack(string field, int times, Func<Exchange, Task> answer)
    {
        var others = Server.Intercept;
        Server.Intercept = (exchange, node) =>
            exchange.Field == field && Interlocked.Decrement(ref times) >= 0 ? answer(exchange) : others(exchange, node);
    }

    /// <summary>Changes the value of each reply for a field.</summary>
    protected void Tamper(string field, Action<JsonNode> change) => Server.Edit = (exchange, reply) =>
    {
        if (exchange.Field == field && reply["data"]?[field] is { } value)
        {
            change(value);
        }
    };

    /// <summary>Waits for what another task brings about.</summary>
    protected async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        for (; ; await Task.Delay(5, patience.Token))
        {
            lock (Chain.Gate)
            {
                if (condition())
                {
                    return;
                }
            }
        }
    }

    private static string? SchemaPath() =>
        Vectors.Folder is not null && Vectors.PathOf("third-party/node/schema.graphql") is var path && File.Exists(path) ? path : null;
}
