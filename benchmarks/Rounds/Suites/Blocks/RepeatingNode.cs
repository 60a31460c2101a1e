using System.Net;
using System.Text;
using FuelCodegen.Transactions;

namespace FuelCodegen.Rounds.Blocks;

/// <summary>A node in this process. It answers the query for parameters, then gives page after page of one block's transactions.</summary>
internal sealed class RepeatingNode(Block block) : HttpMessageHandler
{
    private const string Cost = """{"__typename":"HeavyOperation","base":"1","gasPerUnit":"1"}""";

    private static readonly string Parameters = $$"""
        {"chainId":"9889","baseAssetId":"{{default(Bytes32):0x}}","privilegedAddress":"{{default(Bytes32):0x}}","blockGasLimit":"1",
        "txParams":{"maxInputs":"1","maxOutputs":"1","maxWitnesses":"1","maxGasPerTx":"1","maxSize":"1","maxBytecodeSubsections":"1"},
        "predicateParams":{"maxPredicateLength":"1","maxPredicateDataLength":"1","maxMessageDataLength":"1","maxGasPerPredicate":"1"},
        "scriptParams":{"maxScriptLength":"1","maxScriptDataLength":"1"},"contractParams":{"contractMaxSize":"1","maxStorageSlots":"1"},
        "feeParams":{"gasPriceFactor":"1","gasPerByte":"1"},"gasCosts":{"eck1":"1","newStoragePerByte":"1",
        "s256":{{Cost}},"contractRoot":{{Cost}},"stateRoot":{{Cost}},"vmInitialization":{{Cost}} } }
        """;

    private readonly string _transactions = string.Join(
        ',', block.Transactions.Select(each => $$"""{"rawPayload":"0x{{Convert.ToHexStringLower(Canonical.Encode(each))}}"}"""));

    private bool _hasAnswered;
    private ChainTip? _tip;

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        string data = _hasAnswered
            ? $$"""{"blocks":{"nodes":[{{string.Join(',', Enumerable.Range(0, 10).Select(_ => NextBlock()))}}]} }"""
            : $$"""{"chain":{"consensusParameters":{{Parameters}} } }""";
        _hasAnswered = true;
        var content = new ByteArrayContent(Encoding.UTF8.GetBytes($$"""{"data":{{data}} }"""));
        return Task.FromResult(new HttpResponseMessage(HttpStatusCode.OK) { Content = content });
    }

    private string NextBlock()
    {
        var header = block.Header with { Height = _tip?.Header.Height + 1 ?? 0, PrevRoot = _tip?.NextPrevRoot ?? default };
        _tip = _tip?.Append(header) ?? ChainTip.At(header);
        return $$"""
            {"header":{"id":"{{header.ComputeId():0x}}","daHeight":"{{header.DaHeight}}","height":"{{header.Height}}",
            "consensusParametersVersion":"{{header.ConsensusParametersVersion}}","time":"{{header.Time.Label}}",
            "stateTransitionBytecodeVersion":"{{header.StateTransitionBytecodeVersion}}","prevRoot":"{{header.PrevRoot:0x}}",
            "transactionsCount":"{{header.TransactionsCount}}","transactionsRoot":"{{header.TransactionsRoot:0x}}",
            "messageReceiptCount":"{{header.MessageReceiptCount}}","messageOutboxRoot":"{{header.MessageOutboxRoot:0x}}",
            "eventInboxRoot":"{{header.EventInboxRoot:0x}}","applicationHash":"{{header.ApplicationHash:0x}}"},
            "consensus":{"__typename":"PoAConsensus","signature":"{{default(Signature):0x}}"},"transactions":[{{_transactions}}]}
            """;
    }
}
