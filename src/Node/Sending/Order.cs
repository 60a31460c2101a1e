using System.Text.Json.Nodes;

namespace FuelCodegen.Node;

/// <summary>
/// What the caller wants sent: a transaction with no coins, who pays, and how much of each asset it takes before the fee.
/// </summary>
internal sealed class Order
{
    // The base asset comes first, since the first balance is the one that pays the fee.
    private readonly OrderedDictionary<AssetId, ulong> _needs = [];

    /// <param name="transaction">The transaction.</param>
    /// <param name="payer">Who pays.</param>
    /// <param name="baseAsset">The asset of fees.</param>
    /// <param name="forwarded">What its script hands to contracts, which no output shows.</param>
    public Order(Transaction transaction, Payer payer, AssetId baseAsset, params IEnumerable<(AssetId Asset, ulong Amount)> forwarded)
    {
        (Draft, Payer) = (transaction, payer);
        Parts = transaction as IChargeableTransaction
            ?? throw new ArgumentException("Only a block's producer makes a Mint.", nameof(transaction));
        if (Parts.Inputs.AsSpan().ToArray().Any(input => input is not Input.Contract))
        {
            throw new ArgumentException(
                "The transaction has coins or messages already. Sign it yourself, and use SubmitAsync.", nameof(transaction));
        }

        _needs[baseAsset] = 0;
        foreach (var (asset, amount) in Outputs<Output.Coin>().Select(coin => (coin.AssetId, coin.Amount)).Concat(forwarded))
        {
            ulong sum = _needs.GetValueOrDefault(asset) + amount;
            _needs[asset] = sum >= amount
                ? sum
                : throw new ArgumentException($"The payments of {asset:0x} exceed 64 bits.", nameof(transaction));
        }
    }

    public Transaction Draft { get; }

    public IChargeableTransaction Parts { get; }

    public Payer Payer { get; }

    public AssetId BaseAsset => _needs.GetAt(0).Key;

    public bool Needs(AssetId asset) => _needs.ContainsKey(asset);

    /// <summary>Who gets what is left of an asset: the payer, unless the draft has a Change output for it.</summary>
    public Address ChangeOwner(AssetId asset) =>
        Outputs<Output.Change>().FirstOrDefault(change => change.AssetId == asset)?.To ?? Payer.Address;

    public JsonArray ToRequiredBalances() => new([.. _needs.Select(need => new JsonObject
    {
        ["assetId"] = $"{need.Key:0x}",
        ["amount"] = Request.Number(need.Value),
        ["account"] = Payer.ToAccount(),
        ["changePolicy"] = new JsonObject { ["change"] = $"{ChangeOwner(need.Key):0x}" },
    })]);

    private IEnumerable<T> Outputs<T>() => Parts.Outputs.IsDefault ? [] : Parts.Outputs.OfType<T>();
}
