using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>Words a failure: who failed, what it said, and what helps. A program's text is escaped.</summary>
internal static class FailureText
{
    private const ulong UnknownFunction = 123;

    public static string Of(SwayRevertException failure)
    {
        string who = failure.ContractId == default
            ? failure.ProgramName ?? "The script"
            : $"{failure.ProgramName ?? "Contract"} {failure.ContractId:0x}";
        string where = failure.ErrorCode is { } error
            ? $"\n  at {string.Join("\n  called from ", failure.Backtrace.Prepend(error.Location))}"
            : "";
        return $"{who} {What(failure)}{where}";
    }

    private static string What(SwayRevertException failure) => failure.Kind switch
    {
        SwayFailureKind.VmPanic =>
            $"was stopped by the VM: {failure.PanicReason?.ToString() ?? "the receipt has no reason"}.{PanicAdvice(failure)}",
        SwayFailureKind.MissingVariableOutput => "found no variable output for a transfer. Add one for each with WithVariableOutputs.",
        SwayFailureKind.Assert => "failed an assert.",
        SwayFailureKind.AssertEq => $"failed an assert_eq{Sides(failure)}.",
        SwayFailureKind.AssertNe => $"failed an assert_ne{Sides(failure)}.",
        SwayFailureKind.Revert => $"reverted with code {CodeText(failure.Code)}.{RevertAdvice(failure)}",
        _ => $"reverted: {Said(failure)}",
    };

    private static string Said(SwayRevertException failure) => failure switch
    {
        { ErrorCode.Message: { } message } => Printable.Quote(message),
        { ErrorLogs: [{ Status: SwayLogStatus.UnknownProgram }] } =>
            "its error cannot be read without its ABI. Give the contract to WithContracts.",
        { ErrorLogs: [{ Variant.ErrorMessage: { } message } log] } => $"{log}: {Printable.Quote(message)}",
        { ErrorLogs: [var log] } => log.ToString(),
        _ => "the receipts lack the log of its error.",
    };

    private static string Sides(SwayRevertException failure) =>
        failure.ErrorLogs is [var left, var right] ? $": left is {left}, right is {right}" : "";

    private static string CodeText(ulong code) => code <= uint.MaxValue ? $"{code}" : $"0x{code:x16}";

    private static string RevertAdvice(SwayRevertException failure) => failure switch
    {
        { Code: UnknownFunction } => " A contract answers that to a function that it does not have: check its id and its ABI.",
        { Logs: [.., { Status: SwayLogStatus.Decoded } last] } when last.ContractId == failure.ContractId => $" Its last log was {last}.",
        _ => "",
    };

    private static string PanicAdvice(SwayRevertException failure) => failure switch
    {
        { MissingContract: { } missing } => $" Add {missing:0x} with WithContracts.",
        { PanicReason: PanicReason.OutOfGas } => " Raise the transaction's gas limit, or the call's own.",
        { PanicReason: PanicReason.NotEnoughBalance } =>
            " The inputs must cover the coins that are forwarded, and a contract what it pays.",
        { PanicReason: PanicReason.ContractNotFound or PanicReason.UninitalizedMemoryAccess } when failure.ContractId == default =>
            " Check the contract's id, and that the calls were built with this chain's MaxInputs.",
        _ => "",
    };
}
