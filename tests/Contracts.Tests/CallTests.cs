using System.Text.Json;

namespace FuelCodegen.Contracts.Tests;

public class CallTests
{
    [Fact]
    public void A_plain_call_has_the_script_that_Fuels_SDKs_send_to_mainnet()
    {
        var script = Build(First.Order(7));

        Assert.Equal(Hex("724028c0 72442898 5d451000 724828a0 2d41148a 24040000"), script.Code.Span);
        Assert.Equal(
            [.. new byte[40], .. Filled(1), .. Hex("00000000000028f0 00000000000028fd 0000000000000005"), .. "order"u8,
                .. Hex("0000000000000007")],
            script.ScriptData.ToArray());
    }

    [Fact]
    public void Coins_go_only_to_a_payable_function_and_a_call_never_changes()
    {
        var plain = First.Deposit(Alice);
        var paying = plain.WithCoins(5, Gold).WithGas(900);

        Assert.Equal((5UL, Gold, 900UL), (paying.Amount, paying.AssetId, paying.Gas));
        Assert.Equal((0UL, null), (plain.Amount, plain.Gas));
        Assert.Contains("Market.order is not payable", Message<InvalidOperationException>(() => First.Order(1).WithCoins(1, Gold)));
    }

    [Fact]
    public void Each_contract_is_an_input_once_and_variable_outputs_add_up()
    {
        var third = new ContractId(Filled(3));
        var script = Build(
            First.Order(1).WithContracts(third, Second.Id).WithVariableOutputs(1), Second.Order(2).WithVariableOutputs(2), First.Order(3));

        Assert.Equal([First.Id, Second.Id, third], script.Inputs.Cast<Input.Contract>().Select(input => input.ContractId));
        Assert.Equal([0, 1, 2], script.Outputs.OfType<Output.Contract>().Select(output => (int)output.InputIndex));
        Assert.Equal(3, script.Outputs.OfType<Output.Variable>().Count());
    }

    [Fact]
    public void A_call_past_the_last_address_that_a_script_can_name_is_refused()
    {
        // The second call's contract id lies 10,416 + 88 + 13 + 8 + n + 40 bytes into memory.
        const int Fits = 262_143 - 10_565;

        Assert.Equal(Hex("7243ffff"), Build(First.Store(new byte[Fits]), First.Order(1)).Code.Span[20..24]);
        Assert.Contains("address 262144", Message<ArgumentException>(() => Build(First.Store(new byte[Fits + 1]), First.Order(1))));
    }

    [Fact]
    public void Bad_arguments_are_refused_before_anything_is_built()
    {
        Assert.Equal("name", Assert.Throws<ArgumentNullException>(() => First.Rename(null!, "abcd")).ParamName);
        Assert.Contains("str[4]", Message<EncodeException>(() => First.Rename("any", "abcé")));
        Assert.Contains("no call", Message<ArgumentException>(() => Build()));
        Assert.Throws<ArgumentOutOfRangeException>(() => First.Order(1).WithVariableOutputs(-1));
    }

    [Fact]
    public void A_script_takes_its_arguments_as_its_data_and_returns_its_own_result()
    {
        var code = new Sweep.Bytecode(new byte[48]) { Market = First.Id };
        var call = new Sweep(code).Main([Gold], Alice).WithContracts(First).WithVariableOutputs(1);
        var script = TransactionBuilder.ForScript(call, gasLimit: 9).WithMaxFee(0).Build();

        Assert.Equal([.. new byte[8], .. Filled(1), .. new byte[8]], script.Code.ToArray());
        Assert.Equal([.. Hex("0000000000000001"), .. Filled(0x60), .. Filled(0xa1)], script.ScriptData.ToArray());
        Assert.Equal((1, 2), (script.Inputs.Length, script.Outputs.Length));
        Assert.Equal(
            4UL,
            call.ReadResult([Called(First.Id), Returned(First.Id, "0000000000000009"), Returned(default, "0000000000000004"), Success[1]]));
    }

    [Fact]
    public void A_predicates_address_follows_its_configurables_and_not_its_arguments()
    {
        byte[] compiled = Filled(9, length: 16);
        var vault = new Vault(new Vault.Bytecode(compiled) { Pin = 0x1234 });
        var coin = (Input.Coin)TransactionBuilder.ForScript().AddPredicateCoin(default, 5, Gold, vault.Main(0x1234)).WithMaxFee(0).Build()
            .Inputs[0];

        Assert.Equal(Address.OfPredicate(Hex("09090909 00001234 0909090909090909")), coin.Owner);
        Assert.Equal(Hex("00001234"), coin.PredicateData.Span);
        Assert.Equal(Filled(9, length: 16), compiled);
    }

    [Fact]
    public void A_configurable_gives_its_default_and_a_smaller_variant_leaves_the_rest_of_its_slot()
    {
        byte[] compiled = [.. new byte[8], .. Hex("0019 000000000000 0000000000000001 0000000000000000"), .. Filled(0xa1), .. "abc"u8];
        var defaults = new Market.Bytecode(compiled);
        var changed = new Market.Bytecode(compiled) { Owner = null };

        Assert.Equal<(int, Identity?, string)>((25, Alice, "abc"), (defaults.FeeRate, defaults.Owner, defaults.Tag));
        Assert.Equal([.. compiled[..23], 0, .. compiled[24..]], changed.AsSpan().ToArray());
        Assert.Contains("ends at byte 67", Message<ArgumentException>(() => new Market.Bytecode(compiled.AsSpan(1))));
    }

    [Fact]
    public void A_contract_is_deployed_from_its_bytecode_and_its_slots_file_as_saved()
    {
        string file = Path.GetTempFileName();
        File.WriteAllText(file, $"[\r\n{Slot(2)},\r\n{Slot(1)}]", System.Text.Encoding.Unicode);
        var slots = StorageSlotsFile.Load(file);
        File.Delete(file);
        var code = new Market.Bytecode(new byte[72]) { FeeRate = 3 };

        var create = TransactionBuilder.ForCreate(code, salt: default, slots).WithMaxFee(0).Build();

        Assert.Equal([1, 2], create.StorageSlots.Select(slot => (int)slot.Key.AsSpan()[0]));
        Assert.Equal(code.ComputeContractId(default, slots), ((Output.ContractCreated)create.Outputs[0]).ContractId);
        Assert.NotEqual(code.ComputeContractId(default, slots), new Market.Bytecode(new byte[72]).ComputeContractId(default, slots));
    }

    [Theory]
    [InlineData("{}", "no list")]
    [InlineData("[1]", "slot 0 needs a \"key\"")]
    [InlineData("[$, {\"key\": \"\\ud800\"}]", "slot 1 needs a \"key\"")]
    [InlineData("[$, $]", "slot 1 repeats the key")]
    public void A_bad_slots_file_names_the_slot(string json, string message) =>
        Assert.Contains(
            message, Message<JsonException>(() => StorageSlotsFile.Parse(json.Replace("$", Slot(1), StringComparison.Ordinal))));

    private static string Slot(byte key) => $$"""{ "key": "{{new Bytes32(Filled(key))}}", "value": "0x{{new Bytes32(Filled(7))}}" }""";

    private static Script Build(params ContractCall[] calls) =>
        TransactionBuilder.ForCalls(Mainnet, gasLimit: 1000, calls).WithMaxFee(0).Build();
}
