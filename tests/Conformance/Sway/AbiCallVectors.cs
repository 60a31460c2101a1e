using System.Text.Json;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance.SwayPrograms;

/// <summary>Calls that are made through generated methods give the reference's transactions, and their receipts its results.</summary>
public class AbiCallVectors
{
    private const ulong GasLimit = 30_000_000;

    [VectorFact]
    public void Calls_give_the_script_its_data_and_its_inputs_and_outputs() => Vectors.Each("abi-calls.jsonl", row =>
    {
        var script = CheckScript(row, Calls(row));
        var outputs = row.List("outputs").Select(Output (output) => output.Text("type") == "Variable"
            ? new Output.Variable(default, 0, default)
            : new Output.Contract(output.Number<ushort>("inputIndex"), default, default));

        Assert.Equal(
            row.List("inputContracts").Select(Input (id) => new Input.Contract(default, default, default, default, Id(id))), script.Inputs);
        Assert.Equal(outputs, script.Outputs);
    });

    [VectorFact]
    public void Receipts_give_results_logs_and_failures() => Vectors.Each("abi-results.jsonl", row =>
    {
        var programs = row.GetProperty("programs").EnumerateObject()
            .ToDictionary(each => ContractId.Parse(each.Name), each => GeneratedProgram.Of(each.Value.GetString()!));
        SwayExecutable[] known = [.. programs.Select(each => each.Value.Create<SwayExecutable>(each.Key))];
        Receipt[] receipts = [.. row.List("receipts").Select(RowReceipts.FromHex)];
        var expected = row.GetProperty("expected");
        var reads = row.Text("kind") == "script" ? [ScriptRead(row, known, receipts)] : CallReads(row, known, receipts);

        CheckLogs(expected.List("logs"), SwayLog.ReadAll(receipts, known), programs);
        if (expected.Optional("failure") is { } failure)
        {
            Assert.All(reads, read => RowFailures.Check(failure, Assert.Throws<SwayRevertException>(read), programs));
        }
        else
        {
            Assert.Null(SwayRevertException.Find(receipts, known));
            CheckResults(row, expected.List("results"), reads);
        }
    });

    [VectorFact("third-party/abi")]
    public void Real_calls_are_rebuilt_and_read() => Vectors.Each("third-party/abi-real-calls.jsonl", row =>
    {
        if (row.Text("kind") == "revert")
        {
            CheckRealRevert(row);
            return;
        }

        var calls = Calls(row);
        CheckScript(row, calls);
        if (row.Optional("receipts") is null)
        {
            return;
        }

        Receipt[] receipts = [.. row.List("receipts").Select(RowReceipts.FromFields)];
        CheckResults(row, row.List("returns"), CallReads(row, [], receipts));
        var logs = calls[0].Contract.ReadLogs(receipts);
        Assert.Equal(row.List("logs").Select(log => log.Number<ulong>("logId")), logs.Select(log => log.LogId));
        foreach (var (expected, log) in row.List("logs").Zip(logs))
        {
            RowValues.AssertSame(ProgramOf(row.List("calls")[0]).Log(log.LogId, expected.GetProperty("value")), log.Value);
        }
    });

    private static void CheckRealRevert(JsonElement row)
    {
        var program = GeneratedProgram.Of(row.Text("abi"));
        ulong logId = row.Number<ulong>("logId");
        Receipt[] receipts =
        [
            new Receipt.LogData(default, 0, logId, 0, (ulong)row.Bytes("data").Length, default, 0, 0) { Data = row.Bytes("data") },
            new Receipt.Revert(default, row.Number<ulong>("revertCode"), 0, 0),
        ];

        RowValues.AssertSame(
            program.Log(logId, row.GetProperty("value")), SwayRevertException.Find(receipts, program.Create<SwayExecutable>())!.Value);
    }

    private static ContractId Id(JsonElement hex) => new(hex.Bytes());

    private static GeneratedProgram ProgramOf(JsonElement call) => GeneratedProgram.Of(call.Text("abi"));

    /// <summary>The row's calls. What the row gives for the whole transaction goes on the last.</summary>
    private static ContractCall[] Calls(JsonElement row, params SwayExecutable[] known) =>
    [
        .. row.List("calls").Select((json, index) =>
        {
            var program = ProgramOf(json);
            object call = program.Call(
                program.Create<SwayContract>(Id(json.GetProperty("contractId"))), json.Text("function"), json.List("arguments"));
            var whole = index == row.List("calls").Length - 1 ? row : JsonElement.Parse("{}");
            return (ContractCall)Generic.Call(
                typeof(AbiCallVectors), nameof(Configure), call.GetType().GenericTypeArguments, call, json, whole, known)!;
        }),
    ];

    private static ContractCall<T> Configure<T>(ContractCall<T> call, JsonElement json, JsonElement whole, SwayExecutable[] known)
    {
        Assert.Equal(json.Bytes("argumentsHex"), call.Arguments.Span);
        return (json.Optional("gas") is { } gas ? call.WithGas(gas.Number<ulong>()) : call)
            .WithCoins(json.Number<ulong>("amount"), new AssetId(json.Bytes("assetId")))
            .WithContracts(whole.Optional("otherContracts")?.EnumerateArray().Select(Id) ?? [])
            .WithContracts(known.OfType<SwayContract>())
            .WithVariableOutputs(whole.Optional("variableOutputs")?.GetInt32() ?? 0);
    }

    private static Script CheckScript(JsonElement row, ContractCall[] calls)
    {
        var chain = ConsensusParameters.Mainnet with { MaxInputs = row.Number<ushort>("maxInputs") };
        var script = TransactionBuilder.ForCalls(chain, GasLimit, calls).WithMaxFee(0).Build();

        Assert.Equal(row.Bytes("script"), script.Code.Span);
        Assert.Equal(row.Bytes("scriptData"), script.ScriptData.Span);
        return script;
    }

    private static Func<object?>[] CallReads(JsonElement row, SwayExecutable[] known, Receipt[] receipts)
    {
        var calls = Calls(row, known);
        CheckScript(row, calls);
        return [.. calls.Select(
            Func<object?> (call) =>
                () => Generic.Call(typeof(AbiCallVectors), nameof(Read), call.GetType().GenericTypeArguments, call, calls, receipts))];
    }

    private static T Read<T>(ContractCall<T> call, ContractCall[] all, Receipt[] receipts) =>
        all.Length == 1 ? call.ReadResult(receipts) : CallResults.Read(receipts, all).Get(call);

    private static Func<object?> ScriptRead(JsonElement row, SwayExecutable[] known, Receipt[] receipts)
    {
        var json = row.List("calls").Single();
        var call = (ScriptCall)ProgramOf(json).Call(ProgramOf(json).Create<SwayScript>(), json.Text("function"), json.List("arguments"));

        Assert.Equal(row.Bytes("scriptData"), TransactionBuilder.ForScript(call, GasLimit).WithMaxFee(0).Build().ScriptData.Span);
        return () => Generic.Call(typeof(AbiCallVectors), nameof(ReadScript), call.GetType().GenericTypeArguments, call, known, receipts);
    }

    private static T ReadScript<T>(ScriptCall<T> call, SwayExecutable[] known, Receipt[] receipts) =>
        call.WithContracts(known.OfType<SwayContract>()).ReadResult(receipts);

    private static void CheckResults(JsonElement row, JsonElement[] expected, Func<object?>[] reads)
    {
        Assert.Equal(expected.Length, reads.Length);
        foreach (var (call, result, read) in row.List("calls").Zip(expected, reads))
        {
            RowValues.AssertSame(ProgramOf(call).Result(call.Text("function"), result), read());
        }
    }

    private static void CheckLogs(JsonElement[] expected, IReadOnlyList<SwayLog> logs, Dictionary<ContractId, GeneratedProgram> programs)
    {
        Assert.Equal(
            expected.Select(log => (Id(log.GetProperty("contract")), log.Number<ulong>("logId"))),
            logs.Select(log => (log.ContractId, log.LogId)));
        foreach (var (json, log) in expected.Zip(logs))
        {
            if (json.Optional("unknown")?.GetString() is { } unknown)
            {
                Assert.Equal(unknown == "contract" ? SwayLogStatus.UnknownProgram : SwayLogStatus.UnknownLogId, log.Status);
                continue;
            }

            Assert.Equal(SwayLogStatus.Decoded, log.Status);
            RowValues.AssertSame(programs[log.ContractId].Log(log.LogId, json.GetProperty("value")), log.Value);
        }
    }
}
