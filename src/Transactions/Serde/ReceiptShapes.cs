namespace FuelCodegen.Transactions;

/// <summary>Between receipts and their shapes.</summary>
internal sealed class ReceiptShapes : IShapeOf<Receipt, ReceiptShape>
{
    public static ReceiptShape ToShape(Receipt value) => value switch
    {
        Receipt.Call r => new ReceiptShape.Call(r.Id, r.To, r.Amount, r.AssetId, r.Gas, r.Param1, r.Param2, r.Pc, r.Is),
        Receipt.Return r => new ReceiptShape.Return(r.Id, r.Val, r.Pc, r.Is),
        Receipt.ReturnData r => new ReceiptShape.ReturnData(r.Id, r.Ptr, r.Len, r.Digest, r.Pc, r.Is, r.Data),
        Receipt.Panic r =>
            new ReceiptShape.Panic(r.Id, new(r.Reason ?? PanicReason.UnknownPanicReason, r.Instruction), r.Pc, r.Is, r.ContractId),
        Receipt.Revert r => new ReceiptShape.Revert(r.Id, r.Val, r.Pc, r.Is),
        Receipt.Log r => new ReceiptShape.Log(r.Id, r.Ra, r.Rb, r.Rc, r.Rd, r.Pc, r.Is),
        Receipt.LogData r => new ReceiptShape.LogData(r.Id, r.Ra, r.Rb, r.Ptr, r.Len, r.Digest, r.Pc, r.Is, r.Data),
        Receipt.Transfer r => new ReceiptShape.Transfer(r.Id, r.To, r.Amount, r.AssetId, r.Pc, r.Is),
        Receipt.TransferOut r => new ReceiptShape.TransferOut(r.Id, r.To, r.Amount, r.AssetId, r.Pc, r.Is),
        Receipt.ScriptResult r => new ReceiptShape.ScriptResult(ToShape(r.Result), r.GasUsed),
        Receipt.MessageOut r => new ReceiptShape.MessageOut(r.Sender, r.Recipient, r.Amount, r.Nonce, r.Len, r.Digest, r.Data),
        Receipt.Mint r => new ReceiptShape.Mint(r.SubId, r.ContractId, r.Val, r.Pc, r.Is),
        Receipt.Burn r => new ReceiptShape.Burn(r.SubId, r.ContractId, r.Val, r.Pc, r.Is),
        _ => throw Shapes.Undeclared(value),
    };

    public static Receipt ToValue(ReceiptShape shape) => shape switch
    {
        ReceiptShape.Call r => new Receipt.Call(r.Id, r.To, r.Amount, r.AssetId, r.Gas, r.Param1, r.Param2, r.Pc, r.Is),
        ReceiptShape.Return r => new Receipt.Return(r.Id, r.Val, r.Pc, r.Is),
        ReceiptShape.ReturnData r => new Receipt.ReturnData(r.Id, r.Ptr, r.Len, r.Digest, r.Pc, r.Is) { Data = r.Data },
        ReceiptShape.Panic r =>
            new Receipt.Panic(r.Id, r.Reason.Instruction, r.Pc, r.Is) { Reason = r.Reason.Reason, ContractId = r.ContractId },
        ReceiptShape.Revert r => new Receipt.Revert(r.Id, r.Ra, r.Pc, r.Is),
        ReceiptShape.Log r => new Receipt.Log(r.Id, r.Ra, r.Rb, r.Rc, r.Rd, r.Pc, r.Is),
        ReceiptShape.LogData r => new Receipt.LogData(r.Id, r.Ra, r.Rb, r.Ptr, r.Len, r.Digest, r.Pc, r.Is) { Data = r.Data },
        ReceiptShape.Transfer r => new Receipt.Transfer(r.Id, r.To, r.Amount, r.AssetId, r.Pc, r.Is),
        ReceiptShape.TransferOut r => new Receipt.TransferOut(r.Id, r.To, r.Amount, r.AssetId, r.Pc, r.Is),
        ReceiptShape.ScriptResult r => new Receipt.ScriptResult(ToValue(r.Result), r.GasUsed),
        ReceiptShape.MessageOut r => new Receipt.MessageOut(r.Sender, r.Recipient, r.Amount, r.Nonce, r.Len, r.Digest) { Data = r.Data },
        ReceiptShape.Mint r => new Receipt.Mint(r.SubId, r.ContractId, r.Val, r.Pc, r.Is),
        ReceiptShape.Burn r => new Receipt.Burn(r.SubId, r.ContractId, r.Val, r.Pc, r.Is),
        _ => throw Shapes.Undeclared(shape),
    };

    private static ResultShape ToShape(ScriptExecutionResult result) => result switch
    {
        ScriptExecutionResult.Success => new ResultShape.Success(),
        ScriptExecutionResult.Revert => new ResultShape.Revert(),
        ScriptExecutionResult.Panic => new ResultShape.Panic(),
        ScriptExecutionResult.GenericFailure(var code) => new ResultShape.GenericFailure(code),
        _ => throw Shapes.Undeclared(result),
    };

    private static ScriptExecutionResult ToValue(ResultShape shape) => shape switch
    {
        ResultShape.Success => new ScriptExecutionResult.Success(),
        ResultShape.Revert => new ScriptExecutionResult.Revert(),
        ResultShape.Panic => new ScriptExecutionResult.Panic(),
        ResultShape.GenericFailure(var code) => new ScriptExecutionResult.GenericFailure(code),
        _ => throw Shapes.Undeclared(shape),
    };
}
