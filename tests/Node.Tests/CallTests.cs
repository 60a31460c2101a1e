using System.Security.Cryptography;
using FuelCodegen.Contracts;

namespace FuelCodegen.Node.Tests;

public class CallTests : NodeTest
{
    private const ulong RequireFailed = 0xffffffffffff0000;

    private static readonly Doubler Contract = new(ContractId.Parse(new string('d', 64)));
    private static readonly ContractId Helper = ContractId.Parse(new string('f', 64));

    public CallTests()
    {
        Chain.Give(Address, Plenty);
        Chain.Give(Address, 50, Token);
        Chain.Vm = Run;
    }

    [Fact]
    public async Task A_call_forwards_coins_gets_what_it_needs_from_the_node_and_gives_its_result()
    {
        var (value, transaction) = await Node.CallAsync(Contract.Twice(21).WithCoins(20, Token), Alice);

        Assert.Equal((42ul, 1u), (value, transaction.BlockHeight));
        Assert.Equal((30ul, Plenty - transaction.TotalFee), (Chain.BalanceOf(Address, Token), Chain.BalanceOf(Address)));
    }

    [Fact]
    public async Task A_predicate_pays_for_a_call()
    {
        var vault = new Vault();
        Chain.Give(vault.Address, Plenty);

        Assert.Equal(8ul, (await Node.CallAsync(Contract.Twice(4), vault.Main(7))).Value);
        Assert.Equal(0, Signatures);
    }

    [Fact]
    public async Task A_read_needs_no_coins_on_any_chain_and_finds_its_contracts_and_outputs()
    {
        Chain.Parameters = Chain.Parameters with { ChainId = 0 };

        Assert.Equal(42ul, await Node.ReadAsync(Contract.Twice(21)));
        Assert.Equal(3, Server.RequestsFor("dryRun").Count);
        Assert.Equal(2ul, await Node.ReadAsync(Contract.Twice(1).WithCoins(9_000, Token)));
        Assert.Equal(0u, Chain.Height);
    }

    [Fact]
    public async Task A_read_gives_up_on_a_contract_that_stays_missing()
    {
        Chain.Vm = _ => Missing();

        Assert.Equal(Helper, (await Assert.ThrowsAsync<SwayRevertException>(() => Node.ReadAsync(Contract.Twice(1)))).MissingContract);
    }

    [Fact]
    public async Task A_revert_in_the_dry_run_says_what_the_contract_said_and_signs_nothing()
    {
        var read = await Assert.ThrowsAsync<SwayRevertException>(() => Node.ReadAsync(Contract.Twice(0)));
        var called = await Assert.ThrowsAsync<SwayRevertException>(() => Node.CallAsync(Contract.Twice(0), Alice));

        Assert.All([read, called], error => Assert.Equal((SwayFailureKind.Require, 404ul), (error.Kind, error.Value)));
        Assert.Equal(0, Signatures);
    }

    [Fact]
    public async Task A_revert_in_a_block_has_the_fee_and_what_the_contract_said()
    {
        Chain.Vm = script => Signatures == 0 ? Run(script) : Refusal();

        var error = await Assert.ThrowsAsync<TransactionFailedException>(() => Node.CallAsync(Contract.Twice(1), Alice));

        Assert.Equal(404ul, Assert.IsType<SwayRevertException>(error.InnerException).Value);
        Assert.Equal(Plenty - error.Result.TotalFee, Chain.BalanceOf(Address));
    }

    [Fact]
    public async Task A_result_that_cannot_be_read_does_not_hide_that_the_call_was_made()
    {
        Chain.Vm = _ => Answer(default, 0, [1, 2, 3]);

        var error = await Assert.ThrowsAsync<UnreadableResultException>(() => Node.CallAsync(Contract.Twice(1), Alice));

        Assert.Contains($"succeeded in transaction {error.Result.Id:0x}", error.Message);
        Assert.Contains(error.Result.Id, Chain.Executed.Keys);
    }

    [Fact]
    public async Task A_node_cannot_move_the_scripts_addresses_by_its_limit_of_inputs()
    {
        Chain.Parameters = Chain.Parameters with { MaxInputs = 260 };

        await FailsAsync(NodeErrorKind.WrongChain, Node.CallAsync(Contract.Twice(1), Alice));
        Assert.Equal(0, Signatures);
    }

    /// <summary>A contract that needs a helper and a variable output, refuses 0, and otherwise doubles its argument.</summary>
    private static Receipt[] Run(Script script)
    {
        var data = script.ScriptData.Span;
        ulong argument = Canonical.Decode<Word>(data[^8..]).Value;
        return !script.Inputs.Any(input => input is Input.Contract { ContractId: var id } && id == Helper) ? Missing()
            : !script.Outputs.Any(output => output is Output.Variable) ? Failure(new Receipt.Revert(Contract.Id, RequireFailed + 1, 0, 0))
            : argument == 0 ? Refusal()
            : Answer(new AssetId(data[8..40]), Canonical.Decode<Word>(data[..8]).Value, Canonical.Encode(new Word(2 * argument)));
    }

    private static Receipt[] Answer(AssetId asset, ulong amount, byte[] result) =>
    [
        new Receipt.Call(default, Contract.Id, amount, asset, 0, 0, 0, 0, 0),
        new Receipt.ReturnData(Contract.Id, 0, (ulong)result.Length, new Bytes32(SHA256.HashData(result)), 0, 0) { Data = result },
        new Receipt.Return(default, 1, 0, 0),
        new Receipt.ScriptResult(new ScriptExecutionResult.Success(), 5_000),
    ];

    private static Receipt[] Missing() =>
        Failure(new Receipt.Panic(Contract.Id, 0, 0, 0) { Reason = PanicReason.ContractNotInInputs, ContractId = Helper });

    private static Receipt[] Refusal() => Failure(
        new Receipt.LogData(Contract.Id, 0, Rb: 1, 0, 8, default, 0, 0) { Data = Canonical.Encode(new Word(404)) },
        new Receipt.Revert(Contract.Id, RequireFailed, 0, 0));

    private static Receipt[] Failure(params Receipt[] receipts) =>
    [
        new Receipt.Call(default, Contract.Id, 0, default, 0, 0, 0, 0, 0),
        .. receipts,
        new Receipt.ScriptResult(
            receipts[^1] is Receipt.Panic ? new ScriptExecutionResult.Panic() : new ScriptExecutionResult.Revert(), 900),
    ];

    private sealed class Doubler(ContractId id)
        : SwayContract(new SwayAbi("Doubler") { Logs = new Dictionary<ulong, SwayLogType> { [1] = new("u64", new U64()) } }, id)
    {
        public ContractCall<ulong> Twice(ulong number) =>
            Prepare(new SwayFunction<ulong, ulong>("twice", new U64(), new U64(), isPayable: true), number);
    }

    private sealed class Vault() : SwayPredicate([0x24, 4, 0, 0])
    {
        public PredicateCall Main(ulong pin) => Prepare(new SwayFunction<ulong, ulong>("main", new U64(), new U64()), pin);
    }

    private sealed class U64 : SwayType<ulong>
    {
        public override byte[] Encode(ulong value) => Canonical.Encode(new Word(value));

        public override ulong Decode(ReadOnlySpan<byte> bytes) => Canonical.Decode<Word>(bytes).Value;

        public override ulong Decode(ReadOnlySpan<byte> bytes, out int consumed) => Canonical.Decode<Word>(bytes, out consumed).Value;
    }
}

[CanonicalSerializable]
internal readonly partial record struct Word(ulong Value);
