using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>Works out what a failed transaction's receipts mean, by the ABI of the program that failed and no other.</summary>
internal static class FailureReader
{
    // The standard library reverts with these codes.
    private const ulong FirstSignal = 0xffff_ffff_ffff_0000;
    private const ulong LastSignal = FirstSignal + 9;

    // A code with a backtrace has its top bit set, then the error's key, then five keys of calls, the innermost lowest.
    private const int CallKeyBits = 11;
    private const int CallKeys = 5;
    private const ulong CallKeyMask = (1 << CallKeyBits) - 1;

    public static bool IsFailure(Receipt receipt) =>
        receipt is Receipt.Revert or Receipt.Panic or Receipt.ScriptResult { Result: not ScriptExecutionResult.Success };

    public static SwayRevertException? Find(Receipt[] receipts, SwayExecutable[] programs)
    {
        int end = Array.FindIndex(receipts, IsFailure);
        if (end < 0)
        {
            return null;
        }

        var logs = SwayLog.ReadAll(receipts.Take(end + 1), programs);
        return receipts[end] switch
        {
            Receipt.Revert revert => OfRevert(revert, logs, AbisOf(revert.Id, programs)),
            Receipt.Panic panic => new SwayRevertException
            {
                Kind = SwayFailureKind.VmPanic,
                ContractId = panic.Id,
                ProgramName = AbisOf(panic.Id, programs).FirstOrDefault()?.Name,
                Code = (ulong)panic.Reason.GetValueOrDefault(),
                PanicReason = panic.Reason,
                MissingContract = panic.ContractId,
                Logs = logs,
            },
            var result => OfResultAlone(((Receipt.ScriptResult)result).Result, logs),
        };
    }

    private static SwayAbi[] AbisOf(ContractId id, SwayExecutable[] programs) =>
        [.. programs.Where(program => program.ReceiptId == id).Select(program => program.Description)];

    private static SwayRevertException OfResultAlone(ScriptExecutionResult result, IReadOnlyList<SwayLog> logs) => new()
    {
        Kind = result is ScriptExecutionResult.Panic ? SwayFailureKind.VmPanic : SwayFailureKind.Revert,
        Code = result is ScriptExecutionResult.GenericFailure failure ? failure.Value : 0,
        Logs = logs,
    };

    private static SwayRevertException OfRevert(Receipt.Revert revert, IReadOnlyList<SwayLog> logs, SwayAbi[] abis)
    {
        bool isSignal = revert.Val is >= FirstSignal and <= LastSignal;
        var owner = isSignal ? null : abis.FirstOrDefault(abi => ErrorOf(revert.Val, abi) is not null);
        var error = owner is null ? null : ErrorOf(revert.Val, owner);
        var (kind, logCount) = error is null ? MeaningOf(revert.Val) : (SwayFailureKind.ErrorCode, error.LogId is null ? 0 : 1);

        SwayLog[] last = [.. logs.TakeLast(logCount)];
        bool explains = last.Length == logCount
            && last.All(log => log.ContractId == revert.Id && (error is null || log.LogId == error.LogId));
        return new SwayRevertException
        {
            Kind = kind,
            ContractId = revert.Id,
            ProgramName = (owner ?? abis.FirstOrDefault())?.Name,
            Code = revert.Val,
            ErrorLogs = explains ? last : [],
            Logs = logs,
            ErrorCode = error,
            Backtrace = owner is { HasBacktraces: true } ? BacktraceOf(revert.Val, owner) : [],
        };
    }

    private static (SwayFailureKind Kind, int LogCount) MeaningOf(ulong code) => code switch
    {
        FirstSignal => (SwayFailureKind.Require, 1),
        FirstSignal + 1 => (SwayFailureKind.MissingVariableOutput, 0),
        FirstSignal + 3 => (SwayFailureKind.AssertEq, 2),
        FirstSignal + 4 => (SwayFailureKind.Assert, 0),
        FirstSignal + 5 => (SwayFailureKind.AssertNe, 2),
        FirstSignal + 6 => (SwayFailureKind.RevertWithLog, 1),
        _ => (SwayFailureKind.Revert, 0),
    };

    private static SwayErrorCode? ErrorOf(ulong code, SwayAbi abi)
    {
        if (!abi.HasBacktraces)
        {
            return abi.ErrorCodes.GetValueOrDefault(code);
        }

        return code >> 63 == 1 ? abi.ErrorCodes.GetValueOrDefault((code >> (CallKeys * CallKeyBits)) & byte.MaxValue) : null;
    }

    private static SwayLocation[] BacktraceOf(ulong code, SwayAbi abi) =>
    [
        .. Enumerable.Range(0, CallKeys)
            .Select(depth => (code >> (depth * CallKeyBits)) & CallKeyMask)
            .Where(key => key != 0)
            .Select(abi.PanickingCalls.GetValueOrDefault)
            .OfType<SwayLocation>(),
    ];
}
