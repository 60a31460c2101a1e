using System.Runtime.InteropServices;
using static FuelCodegen.Transactions.ValidityErrorKind;

namespace FuelCodegen.Transactions;

/// <summary>What a transaction's inputs leave over after its Coin outputs and its fee limit.</summary>
public sealed class Balances
{
    private Balances(Dictionary<AssetId, ulong> free, ulong retryable) => (Free, Retryable) = (free.AsReadOnly(), retryable);

    /// <summary>What is left of each asset. A script may spend it; the rest goes to the asset's Change output, and without one is lost.</summary>
    public IReadOnlyDictionary<AssetId, ulong> Free { get; }

    /// <summary>The base asset in messages with data. Only a script can spend it: it pays for no fee and no Coin output.</summary>
    public ulong Retryable { get; }

    internal static Balances None { get; } = new([], 0);

    internal static CheckResult<Balances> Of<T>(T transaction, AssetId baseAsset)
        where T : IPoliciesField, IInputsField, IOutputsField
    {
        var free = new Dictionary<AssetId, ulong>(1 + transaction.Inputs.Count(input => input is Input.Coin)) { [baseAsset] = 0 };
        ulong retryable = 0;
        var error = transaction.Inputs.FirstError(Add)
            ?? TakeFee(transaction.Policies.MaxFee ?? 0)
            ?? transaction.Outputs.FirstError(Take)
            ?? StartScript();
        return error is null ? new(new Balances(free, retryable)) : new(error);

        ValidityError? Add(Input input, int index)
        {
            if (input is not IAmountField { Amount: var amount } || input.Asset(baseAsset) is not { } asset)
            {
                return null;
            }

            ref ulong spendable = ref CollectionsMarshal.GetValueRefOrAddDefault(free, asset, out _);
            bool hasData = input is IDataField { Data.IsEmpty: false };
            ref ulong total = ref hasData ? ref retryable : ref spendable;
            if (amount > ulong.MaxValue - total)
            {
                string inputs = hasData ? "messages with data" : $"inputs of asset {asset:0x}";
                return new(BalanceOverflow, $"With input {index}, the {inputs} add up to more than 64 bits hold.");
            }

            total += amount;
            return null;
        }

        ValidityError? TakeFee(ulong limit) => TryTake(baseAsset, limit)
            ? null
            : new(InsufficientFeeAmount, $"The fee limit is {limit}, and the inputs bring {free[baseAsset]} of the base asset.");

        ValidityError? Take(Output output, int index) => output is Output.Coin coin && !TryTake(coin.AssetId, coin.Amount)
            ? new(InsufficientInputAmount, $"Output {index} pays {coin.Amount} of asset {coin.AssetId:0x}, and {free[coin.AssetId]} is left for it.")
            : null;

        // The VM gives a script one balance of the base asset.
        ValidityError? StartScript() => retryable > ulong.MaxValue - free[baseAsset]
            ? new(BalanceOverflow,
                $"Messages with data bring {retryable} to the {free[baseAsset]} left of the base asset, more than 64 bits hold.")
            : null;

        bool TryTake(AssetId asset, ulong amount)
        {
            bool isCovered = free[asset] >= amount;
            free[asset] -= isCovered ? amount : 0;
            return isCovered;
        }
    }
}
