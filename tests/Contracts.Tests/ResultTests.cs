namespace FuelCodegen.Contracts.Tests;

public class ResultTests
{
    private static readonly Market.Filled Fill = new(Order: 4, Alice, "half");

    [Fact]
    public void Results_are_matched_by_depth_when_calls_repeat_and_nest()
    {
        var (one, two) = (First.Deposit(Alice), First.Deposit(Alice));
        Receipt[] receipts =
        [
            Called(First.Id), Called(Second.Id), Called(First.Id), Returned(First.Id, "ff"), Returned(Second.Id, "ee"),
                Returned(First.Id, "0000000000000001"),
            Called(First.Id), Returned(First.Id, "0000000000000002"), .. Success,
        ];

        var results = CallResults.Read(receipts, one, two);

        Assert.Equal((1UL, 2UL), (results.Get(one), results.Get(two)));
        Assert.Contains("CallResults.Read", Message<ArgumentException>(() => two.ReadResult(receipts)));
        Assert.Contains("not among", Message<ArgumentException>(() => results.Get(one.WithGas(1))));
        Assert.Contains("by position", Message<ArgumentException>(() => CallResults.Read(receipts, one, one).Get(one)));
        Assert.Equal(2UL, CallResults.Read(receipts, one, one).Get<ulong>(1));
    }

    [Fact]
    public void Receipts_that_cannot_answer_a_call_say_why()
    {
        var call = First.Deposit(Alice);
        var answer = Returned(First.Id, "0000000000000001");

        Assert.Contains("ScriptResult", Message<ArgumentException>(() => call.ReadResult([Called(First.Id), answer])));
        Assert.Contains("not to Market", Message<ArgumentException>(() => call.ReadResult([Called(Second.Id), answer, .. Success])));
        Assert.Contains(
            "lacks its Data",
            Message<ArgumentException>(() => call.ReadResult([Called(First.Id), answer with { Data = null }, .. Success])));
        Assert.Throws<DecodeException>(() => call.ReadResult([Called(First.Id), Returned(First.Id, "000000000000000100"), .. Success]));
    }

    [Fact]
    public void Logs_are_read_by_type_and_by_contract()
    {
        Receipt[] receipts =
        [
            Logged(First.Id, Fill), Logged(Second.Id, Fill with { Order = 5 }), Logged(First.Id, 6UL), Logged<ulong?>(First.Id, null),
                Logged<ulong?>(First.Id, 7),
            Logged<Market.MarketError>(First.Id, new Market.MarketError.Closed()), Logged<Market.MarketError>(
                First.Id, new Market.MarketError.TooSmall(8)),
        ];

        Assert.Equal([Fill], First.ReadLogs<Market.Filled>(receipts));
        Assert.Equal([6UL], First.ReadLogs<ulong>(receipts));
        Assert.Equal([null, 7UL], First.ReadLogs<ulong?>(receipts));
        Assert.Equal([new(8)], First.ReadLogs<Market.MarketError.TooSmall>(receipts));
        Assert.Equal([Second.Id], Second.ReadLogs(receipts).Select(log => log.ContractId));
        Assert.Contains("logs nothing of the type", Message<ArgumentException>(() => First.ReadLogs<Market.Everything>(receipts)));
    }

    [Fact]
    public void A_log_that_cannot_be_read_hides_no_other()
    {
        var number = Logged(First.Id, 6UL);
        Receipt[] receipts =
            [Logged(Second.Id, 6UL), Logged(First.Id, logId: 1, [1]), number with { Data = null }, Logged(First.Id, number.Rb, [1]),
                Logged(First.Id, Fill)];

        var logs = SwayLog.ReadAll(receipts, First);

        Assert.Equal(
            [SwayLogStatus.UnknownProgram, SwayLogStatus.UnknownLogId, SwayLogStatus.MissingData, SwayLogStatus.BadData,
                SwayLogStatus.Decoded],
            logs.Select(log => log.Status));
        Assert.Equal([Fill], First.ReadLogs<Market.Filled>(receipts));
        Assert.Throws<DecodeException>(() => First.ReadLogs<ulong>([receipts[3]]));
    }

    [Fact]
    public void A_proxy_and_its_target_share_an_id()
    {
        var proxy = new Proxy(First.Id);
        var logs = SwayLog.ReadAll([Logged(First.Id, logId: 1, Hex("0000000000000009")), Logged(First.Id, Fill)], proxy, First);

        Assert.Equal([9UL, Fill], logs.Select(log => log.Value));
    }

    [Fact]
    public void A_failed_require_gives_the_typed_error_and_no_earlier_result()
    {
        Market.MarketError error = new Market.MarketError.TooSmall(3);
        var (one, two) = (First.Deposit(Alice), Second.Deposit(Alice));
        Receipt[] receipts =
        [
            Called(First.Id), Logged(First.Id, Fill), Returned(First.Id, "0000000000000001"),
            Called(Second.Id), Logged(Second.Id, error), .. Reverted(Second.Id, Signal),
        ];

        var failure = Assert.Throws<SwayRevertException>(() => CallResults.Read(receipts, one, two));

        Assert.Equal((SwayFailureKind.Require, Second.Id, error), (failure.Kind, failure.ContractId, failure.Value));
        Assert.Equal(
            $"Market {Second.Id:0x} reverted: MarketError.TooSmall {{ Value = 3 }}: \"The amount is too small.\"", failure.Message);
        Assert.Equal([true, true], failure.Logs.Select(log => log.IsUndone));
    }

    [Fact]
    public void Another_contracts_log_never_explains_a_failure()
    {
        var failure = SwayRevertException.Find([Logged(First.Id, "red herring"), .. Reverted(Second.Id, Signal)], First, Second)!;

        Assert.Null(failure.Value);
        Assert.DoesNotContain("herring", failure.Message);
    }

    [Fact]
    public void A_panic_gives_its_text_escaped_and_its_place_and_callers()
    {
        var failure = SwayRevertException.Find(Reverted(First.Id, 0x8000_0000_0000_0001), First)!;

        Assert.Equal("Closed\n\u001b[31mfor \"good\".", failure.ErrorMessage);
        Assert.Equal(
            $"""
            Market {First.Id:0x} reverted: "Closed\u000a\u001b[31mfor \"good\"."
              at market::check in market, src/main.sw:10:9
              called from <Contract as Market>::deposit in market, src/main.sw:30:9
            """.ReplaceLineEndings("\n"),
            failure.Message);
    }

    [Theory]
    [InlineData(0UL, SwayFailureKind.Revert, "code 0. Its last log was 4.")]
    [InlineData(123UL, SwayFailureKind.Revert, "a function that it does not have")]
    [InlineData(0x8100_0000_0000_0000, SwayFailureKind.Revert, "0x8100000000000000")]
    [InlineData(0x8080_0000_0000_0000, SwayFailureKind.ErrorCode, "lack the log of its error")]
    [InlineData(Signal + 1, SwayFailureKind.MissingVariableOutput, "WithVariableOutputs")]
    [InlineData(Signal + 3, SwayFailureKind.AssertEq, "assert_eq: left is 3, right is 4")]
    [InlineData(Signal + 4, SwayFailureKind.Assert, "failed an assert.")]
    [InlineData(Signal + 5, SwayFailureKind.AssertNe, "assert_ne: left is 3, right is 4")]
    [InlineData(Signal + 6, SwayFailureKind.RevertWithLog, "reverted: 4")]
    [InlineData(Signal + 9, SwayFailureKind.Revert, "0xffffffffffff0009")]
    public void Each_revert_code_has_its_meaning(ulong code, SwayFailureKind kind, string message)
    {
        var failure = SwayRevertException.Find([Logged(First.Id, 3UL), Logged(First.Id, 4UL), .. Reverted(First.Id, code)], First)!;

        Assert.Equal((kind, code), (failure.Kind, failure.Code));
        Assert.Contains(message, failure.Message);
    }

    [Fact]
    public void A_panic_of_the_VM_names_the_missing_contract()
    {
        var panic = new Receipt.Panic(First.Id, 0, 0, 0) { Reason = PanicReason.ContractNotInInputs, ContractId = Second.Id };

        var failure = Assert.Throws<SwayRevertException>(() => First.Order(1).ReadResult([Called(First.Id), panic]));

        Assert.Equal((SwayFailureKind.VmPanic, Second.Id), (failure.Kind, failure.MissingContract));
        Assert.EndsWith($"ContractNotInInputs. Add {Second.Id:0x} with WithContracts.", failure.Message);
    }

    private sealed class Proxy(ContractId id) : SwayContract(
        new SwayAbi("Proxy") { Logs = new Dictionary<ulong, SwayLogType> { [1] = new("u64", Market.Functions.Deposit.Result) } }, id);
}
