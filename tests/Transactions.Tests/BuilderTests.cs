using System.Security.Cryptography;

namespace FuelCodegen.Transactions.Tests;

public class BuilderTests
{
    [Fact]
    public void Each_owner_gets_one_witness_and_each_contract_one_output()
    {
        var contract = Filled<ContractId>(0xcc);
        Script script = Funded(TransactionBuilder.ForScript([1, 2, 3, 4], [5], gasLimit: 50))
            .AddWitness([9], out ushort extra)
            .AddContract(contract)
            .AddMessage(default, Bob.Address, 7, Filled<Nonce>(1))
            .AddInput(Input.SignedCoin(Utxo(1), Alice.Address, 5, Token, witnessIndex: 77))
            .AddPredicateCoin(Utxo(2), 5, Base, [0x24, 4, 0, 0], [1], predicateGasUsed: 9)
            .AddContract(contract)
            .AddVariableOutput()
            .Sign(Mainnet.ChainId, Bob, Alice);

        Assert.Equal([0, 2, 0, 0], script.Inputs.OfType<IWitnessIndexField>().Select(input => (int)input.WitnessIndex));
        Assert.Equal([9], script.Witnesses[extra].Data.ToArray());
        Assert.Equal<Output>([new Output.Contract(1, default, default), new Output.Variable(default, 0, default)], script.Outputs);
        AssertFullyValid(script);
    }

    [Fact]
    public void Each_policy_is_set_by_its_method() => Assert.Equal(
        new Policies { Tip = 1, WitnessLimit = 2, Maturity = 3, MaxFee = 4, Expiration = 5, Owner = 6 },
        TransactionBuilder.ForScript().WithMaxFeeAt(9, Mainnet).WithTip(1).WithWitnessLimit(2).WithMaturity(3).WithMaxFee(4).WithExpiration(5).WithOwner(6).Build().Policies);

    [Fact]
    public void A_create_has_sorted_slots_and_its_contract_created_output()
    {
        StorageSlot low = new(Filled<Bytes32>(1), default), high = new(Filled<Bytes32>(0xf0), Filled<Bytes32>(2));
        Create create = Funded(TransactionBuilder.ForCreate([1, 2, 3], Filled<Salt>(5), [high, low])).Sign(Mainnet.ChainId, Alice);

        Assert.Equal<StorageSlot>([low, high], create.StorageSlots);
        Assert.IsType<Output.ContractCreated>(Assert.Single(create.Outputs));
        AssertFullyValid(create);
        Assert.Contains(low.Key.ToString(), Assert.Throws<ArgumentException>(() => TransactionBuilder.ForCreate([1], default, [low, high, low])).Message);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(100, 1)]
    [InlineData(101, 2)]
    [InlineData(650, 7)]
    public void Bytecode_splits_into_valid_uploads_under_one_root(int length, int count)
    {
        byte[] bytecode = [.. Enumerable.Range(0, length).Select(index => (byte)index)];
        Upload[] uploads = [.. TransactionBuilder.ForUploads(bytecode, 100).Select(builder => Funded(builder).Sign(Mainnet.ChainId, Alice))];

        Assert.Equal(count, uploads.Length);
        Assert.Equal(bytecode, uploads.SelectMany(upload => upload.Witnesses[upload.WitnessIndex].Data.ToArray()));
        Assert.Single(uploads.DistinctBy(upload => upload.Root));
        Assert.All(uploads, AssertFullyValid);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(65_536)]
    public void Bytecode_must_make_a_countable_number_of_uploads(int length) => Assert.Throws<ArgumentException>(() => TransactionBuilder.ForUploads(new byte[length], 1));

    [Fact]
    public void Blobs_and_upgrades_name_their_payload()
    {
        byte[] data = [1, 2, 3];
        var blob = TransactionBuilder.ForBlob(data);
        data[0] = 9;

        AssertFullyValid(Funded(blob).Sign(Mainnet.ChainId, Alice));
        AssertFullyValid(Funded(TransactionBuilder.ForStateTransitionUpgrade(Filled<Bytes32>(3))).Sign(Mainnet.ChainId, Alice));
        Assert.Equal(new UpgradePurpose.ConsensusParameters(0, new Bytes32(SHA256.HashData(data))), Funded(TransactionBuilder.ForParametersUpgrade(data)).Build().Purpose);
    }

    [Fact]
    public void The_fee_limit_at_a_gas_price_is_exactly_that_of_the_signed_transaction()
    {
        var builder = TransactionBuilder.ForScript().WithMaxFeeAt(Mainnet.GasPriceFactor, Mainnet).AddCoin(Utxo(0), Alice.Address, 100_000, Base).WithTip(3);
        var passed = builder.Sign(Mainnet.ChainId, Alice).Check(0).OrThrow();

        Assert.Equal(passed.Gas.Max + 3, passed.Transaction.Policies.MaxFee);
        Assert.Equal(passed.Id, builder.Build().ComputeId(Mainnet.ChainId));
        Assert.True(passed.CheckFee(Mainnet.GasPriceFactor).IsValid);
        AssertFails(InsufficientMaxFee, null, passed.CheckFee(Mainnet.GasPriceFactor + 1));
    }

    [Fact]
    public void A_missing_or_unpayable_fee_limit_and_a_missing_key_are_refused()
    {
        Assert.Contains("WithMaxFee", Assert.Throws<InvalidOperationException>(TransactionBuilder.ForScript().Build).Message);
        Assert.Throws<InvalidOperationException>(TransactionBuilder.ForScript(gasLimit: ulong.MaxValue).WithMaxFeeAt(ulong.MaxValue, Mainnet).Build);
        Assert.Contains(Alice.Address.ToString(), Assert.Throws<ArgumentException>(() => Funded(TransactionBuilder.ForScript()).Sign(0, Bob)).Message);
    }

    private static void AssertFullyValid(Transaction transaction) =>
        Assert.Null(transaction.Check(0, Mainnet with { PrivilegedAddress = Alice.Address }).OrThrow().CheckSignatures().Error);
}
