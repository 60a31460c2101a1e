using System.Numerics;

namespace FuelCodegen.Contracts.Tests;

/// <summary>The examples of docs/sway.md that samples/Contract does not hold.</summary>
public partial class GuideTests
{
    [Fact]
    public void Two_calls_go_into_one_transaction()
    {
        var (chain, gasLimit, market, to) = (Mainnet, 200_000UL, First, Alice);
        Receipt[] receipts =
            [Called(First.Id), Returned(First.Id, "0000000000000005"), Called(First.Id), Returned(First.Id, "0000000000000000"),
                .. Success];

        var (deposit, order) = (market.Deposit(to), market.Order(id: 7));
        var builder = TransactionBuilder.ForCalls(chain, gasLimit, deposit, order);

        var results = CallResults.Read(receipts, deposit, order);
        Market.Order? found = results.Get(order);

        Assert.Equal((5UL, null), (results.Get(deposit), found));
        Assert.Equal(44, builder.WithMaxFee(0).Build().Code.Length);
    }

    [Fact]
    public void A_contract_is_deployed()
    {
        var (bytes, salt, slotsPath) = (new byte[72], new Salt(Filled(5)), Path.GetTempFileName());
        File.WriteAllText(slotsPath, "[]");

        var code = new Market.Bytecode(bytes) { FeeRate = 50 };
        var slots = StorageSlotsFile.Load(slotsPath);
        ContractId id = code.ComputeContractId(salt, slots);
        var deployment = TransactionBuilder.ForCreate(code, salt, slots);

        File.Delete(slotsPath);
        Assert.Equal(id, deployment.WithMaxFee(0).Build().ComputeContractCreated()!.ContractId);
    }

    [Fact]
    public void A_script_spends_a_predicates_coin()
    {
        var (scriptBytes, predicateBytes, market, asset, to) = (new byte[40], new byte[8], First, Gold, Alice);
        var (gasLimit, utxoId, amount, predicateGasUsed) = (1000UL, default(UtxoId), 5UL, 30UL);

        ScriptCall<ulong> sweep = new Sweep(scriptBytes).Main([asset], to).WithContracts(market);
        var builder = TransactionBuilder.ForScript(sweep, gasLimit);

        var vault = new Vault(new Vault.Bytecode(predicateBytes) { Pin = 1234 });
        builder.AddPredicateCoin(utxoId, amount, asset, vault.Main(pin: 1234), predicateGasUsed);

        Assert.Equal(vault.Address, builder.WithMaxFee(0).Build().Inputs.OfType<Input.Coin>().Single().Owner);
    }

    [Fact]
    public void A_declared_type_has_Sways_bytes() =>
        Assert.Equal([.. "GOLD"u8, .. new byte[16]], Sway.Encode(new Listing("GOLD", [], Cap: null)));

    [SwaySerializable]
    private sealed partial record Listing([WireLength(4)] string Symbol, ulong[] Prices, BigInteger? Cap);
}
