using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;

namespace FuelCodegen.Rounds.SwayValues;

/// <summary>A made-up contract with the shapes of an order book's call, an exchange's log and a long list of orders.</summary>
[SwayProgram("Suites/Sway/exchange-abi.json")]
internal sealed partial class Exchange;

/// <summary>Code that is generated from an ABI, beside hand-written code that makes the same checks.</summary>
internal static class SwaySuite
{
    private const double Allowed = 1.25;

    private static readonly SwayType<(ulong, Exchange.Side, ulong)> OpenOrder = Exchange.Functions.OpenOrder.Arguments;
    private static readonly SwayType<ImmutableArray<Exchange.Order>> Orders = Exchange.Functions.Orders.Result;

    private static (ulong, Exchange.Side, ulong) DecodedArguments { get; set; }

    private static ImmutableArray<Exchange.Order> DecodedOrders { get; set; }

    [ModuleInitializer]
    internal static void Register()
    {
        Row.Add("sway/small-call", RaceSmallCall);
        Row.Add("sway/typical-log", RaceTypicalLog);
        Row.Add("sway/big-vector", RaceBigVector);
    }

    private static void RaceSmallCall(Row row)
    {
        var value = (1_500_000UL, Exchange.Side.Sell, 3_120_450_000_000UL);
        byte[] bytes = OpenOrder.Encode(value);
        byte[] buffer = new byte[bytes.Length];
        Race.Require(HandWritten.Encode(value, buffer) == bytes.Length && buffer.SequenceEqual(bytes), "both write the same bytes");
        Race.Require(OpenOrder.Decode(bytes) == value && HandWritten.DecodeArguments(bytes) == value, "both read the value back");

        row.Encoding.Add("generated", () => OpenOrder.Encode(value, buffer));
        row.Encoding.Add("hand-written", () => HandWritten.Encode(value, buffer));
        row.Decoding.Add("generated", () => DecodedArguments = OpenOrder.Decode(bytes));
        row.Decoding.Add("hand-written", () => DecodedArguments = HandWritten.DecodeArguments(bytes));
        SetGoals(row);
    }

    private static void RaceTypicalLog(Row row)
    {
        var random = new Random(1);
        var pool = (new AssetId(Sample.Hash(random).AsSpan()), new AssetId(Sample.Hash(random).AsSpan()), true);
        ulong[] amounts = Sample.Many(4, Sample.Number);
        var value =
            new Exchange.SwapEvent(pool, new ContractId(Sample.Hash(random).AsSpan()), amounts[0], amounts[1], amounts[2], amounts[3]);
        byte[] ours = row.Enter("generated", value, to => Sway.Encode(value, to), from => Sway.Decode<Exchange.SwapEvent>(from));
        byte[] byHand = row.Enter("hand-written", value, to => HandWritten.Encode(value, to), from => HandWritten.DecodeSwap(from));
        Race.Require(ours.SequenceEqual(byHand), "both write the same bytes");
        SetGoals(row);
    }

    private static void RaceBigVector(Row row)
    {
        var random = new Random(1);
        ImmutableArray<Exchange.Order> value =
            [.. Enumerable.Range(1, 1000).Select(
                id => new Exchange.Order((ulong)id, (ulong)random.Next(), (Exchange.Side)random.Next(2), random.Next(2) == 1))];
        byte[] bytes = Orders.Encode(value);
        byte[] buffer = new byte[bytes.Length];
        Race.Require(HandWritten.Encode(value, buffer) == bytes.Length && buffer.SequenceEqual(bytes), "both write the same bytes");
        Race.Require(
            Orders.Decode(bytes).SequenceEqual(value) && HandWritten.DecodeOrders(bytes).SequenceEqual(value), "both read the value back");

        row.Encoding.Add("generated", () => Orders.Encode(value, buffer));
        row.Encoding.Add("hand-written", () => HandWritten.Encode(value, buffer));
        row.Decoding.Add("generated", () => DecodedOrders = Orders.Decode(bytes));
        row.Decoding.Add("hand-written", () => DecodedOrders = HandWritten.DecodeOrders(bytes));
        SetGoals(row);
    }

    private static void SetGoals(Row row)
    {
        row.AtMost("generated", Allowed, Allowed, "hand-written");
        row.Encoding.AllocatesNothing("generated");
    }
}
