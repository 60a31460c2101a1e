using System.Text.Json;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance.SwayPrograms;

/// <summary>Compares an exception with a row's failure.</summary>
internal static class RowFailures
{
    public static void Check(JsonElement expected, SwayRevertException failure, Dictionary<ContractId, GeneratedProgram> programs)
    {
        // The rows call every code that they have no word for a revert.
        string kind = failure.Kind is SwayFailureKind.AssertNe or SwayFailureKind.RevertWithLog ? "Revert" : $"{failure.Kind}";
        Assert.Contains(expected.Text("kind"), [kind, $"{failure.Kind}"], StringComparer.OrdinalIgnoreCase);
        Assert.Equal((new ContractId(expected.Bytes("contract")), expected.Number<ulong>("code")), (failure.ContractId, failure.Code));
        Assert.Equal(expected.Optional("missingContract") is { } missing ? new ContractId(missing.Bytes()) : null, failure.MissingContract);

        if (expected.Optional("message") is { } message)
        {
            Assert.Equal(message.GetString(), failure.PanicReason?.ToString() ?? failure.ErrorMessage);
        }

        if (expected.Optional("errorKey") is { } key)
        {
            var abi = programs[failure.ContractId].Abi;
            var calls = expected.Optional("panickingCalls")?.EnumerateArray()
                .Select(call => abi.PanickingCalls.GetValueOrDefault(call.Number<ulong>())) ?? [];
            Assert.Same(abi.ErrorCodes[key.Number<ulong>()], failure.ErrorCode);
            Assert.Equal(calls.OfType<SwayLocation>(), failure.Backtrace);
        }

        CheckValues(expected, failure, programs);
    }

    private static void CheckValues(JsonElement expected, SwayRevertException failure, Dictionary<ContractId, GeneratedProgram> programs)
    {
        if (!expected.TryGetProperty("value", out var value))
        {
            Assert.True(failure.Value is null || expected.Text("kind") == "revert", $"No value was expected: {failure.Message}");
            return;
        }

        JsonElement[] values = failure.Kind is SwayFailureKind.AssertEq or SwayFailureKind.AssertNe ? [.. value.EnumerateArray()] : [value];
        Assert.Equal(values.Length, failure.ErrorLogs.Count);
        foreach (var (json, log) in values.Zip(failure.ErrorLogs))
        {
            RowValues.AssertSame(programs[failure.ContractId].Log(log.LogId, json), values.Length == 1 ? failure.Value : log.Value);
        }

        if (failure.ErrorLogs is [{ Type.Variants.Count: > 0 } error])
        {
            Assert.Contains($"{error.Type}.{value.EnumerateObject().Single().Name}", failure.Message, StringComparison.Ordinal);
        }
    }
}
