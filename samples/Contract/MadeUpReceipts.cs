using System.Security.Cryptography;
using FuelCodegen;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;

namespace Auctions;

/// <summary>Stands in for a node, so that the sample needs no network.</summary>
internal static class MadeUpReceipts
{
    private const ulong FailedRequire = 0xffff_ffff_ffff_0000;

    public static Receipt[] Accepted(ContractCall call, Auction.BidEvent logged, ulong nextBid)
    {
        byte[] result = Auction.Functions.Bid.Result.Encode(nextBid);
        return
        [
            Call(call),
            Log(call, logged),
            new Receipt.ReturnData(call.Contract.Id, Ptr: 0, (ulong)result.Length, Digest(result), Pc: 0, Is: 0) { Data = result },
            new Receipt.Return(Id: default, Val: 1, Pc: 0, Is: 0),
            new Receipt.ScriptResult(new ScriptExecutionResult.Success(), GasUsed: 40_000),
        ];
    }

    public static Receipt[] Refused(ContractCall call, Auction.BidError error) =>
    [
        Call(call),
        Log(call, error),
        new Receipt.Revert(call.Contract.Id, FailedRequire, Pc: 0, Is: 0),
        new Receipt.ScriptResult(new ScriptExecutionResult.Revert(), GasUsed: 15_000),
    ];

    private static Receipt.Call Call(ContractCall call) =>
        new(Id: default, call.Contract.Id, call.Amount, call.AssetId, Gas: 200_000, Param1: 0, Param2: 0, Pc: 0, Is: 0);

    private static Receipt.LogData Log<T>(ContractCall call, T value)
        where T : ISway<T>
    {
        ulong logId = Auction.Abi.Logs.Single(log => log.Value.Type is SwayType<T>).Key;
        byte[] data = Sway.Encode(value);
        return new(call.Contract.Id, Ra: 0, logId, Ptr: 0, (ulong)data.Length, Digest(data), Pc: 0, Is: 0) { Data = data };
    }

    private static Bytes32 Digest(byte[] data) => new(SHA256.HashData(data));
}
