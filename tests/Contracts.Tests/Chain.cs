namespace FuelCodegen.Contracts.Tests;

[SwayProgram("abi/sweep-abi.json")]
internal sealed partial class Sweep;

[SwayProgram("abi/vault-abi.json")]
internal sealed partial class Vault;

/// <summary>Made-up ids and receipts.</summary>
internal static class Chain
{
    public const ulong Signal = 0xffff_ffff_ffff_0000;

    public static ConsensusParameters Mainnet => ConsensusParameters.Mainnet;

    public static Market First { get; } = new(new ContractId(Filled(1)));

    public static Market Second { get; } = new(new ContractId(Filled(2)));

    public static Address Alice { get; } = new(Filled(0xa1));

    public static AssetId Gold { get; } = new(Filled(0x60));

    public static Receipt[] Success { get; } =
        [new Receipt.Return(default, 1, 0, 0), new Receipt.ScriptResult(new ScriptExecutionResult.Success(), 0)];

    public static byte[] Filled(byte value, int length = 32) => [.. Enumerable.Repeat(value, length)];

    public static byte[] Hex(string digits) => Convert.FromHexString(digits.Replace(" ", "", StringComparison.Ordinal));

    public static Receipt Called(ContractId to) => new Receipt.Call(default, to, 0, default, 0, 0, 0, 0, 0);

    public static Receipt.ReturnData Returned(ContractId by, string hex) =>
        new(by, 0, (ulong)Hex(hex).Length, default, 0, 0) { Data = Hex(hex) };

    public static Receipt.LogData Logged(ContractId by, ulong logId, byte[] data) =>
        new(by, 0, logId, 0, (ulong)data.Length, default, 0, 0) { Data = data };

    public static Receipt.LogData Logged<T>(ContractId by, T value)
    {
        var (logId, logged) = Market.Abi.Logs.Single(log => log.Value.Type is SwayType<T>);
        return Logged(by, logId, ((SwayType<T>)logged.Type).Encode(value));
    }

    public static Receipt[] Reverted(ContractId by, ulong code) =>
        [new Receipt.Revert(by, code, 0, 0), new Receipt.ScriptResult(new ScriptExecutionResult.Revert(), 0)];

    public static string Message<T>(Func<object?> act)
        where T : Exception => Assert.Throws<T>(act).Message;
}
