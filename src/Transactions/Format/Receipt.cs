namespace FuelCodegen.Transactions;

/// <summary>One thing that happened while a script ran.</summary>
/// <remarks>
/// The canonical bytes, and so equality and the receipts root, leave out a payload, and a panic's reason and contract.
/// A receipt has those if it came from a node, from Postcard or from JSON.
/// </remarks>
[CanonicalSerializable]
public abstract partial record Receipt
{
    /// <summary>A contract was called.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="To">The contract that was called.</param>
    /// <param name="Amount">The coins sent along.</param>
    /// <param name="AssetId">Their asset.</param>
    /// <param name="Gas">The gas sent along.</param>
    /// <param name="Param1">The first argument.</param>
    /// <param name="Param2">The second argument.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(0)]
    public sealed partial record Call(ContractId Id, ContractId To, ulong Amount, AssetId AssetId, ulong Gas, ulong Param1, ulong Param2, ulong Pc, ulong Is) : Receipt;

    /// <summary>A word was returned.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="Val">The word.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(1)]
    public sealed partial record Return(ContractId Id, ulong Val, ulong Pc, ulong Is) : Receipt;

    /// <summary>Bytes were returned.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="Ptr">The payload's address in the VM's memory.</param>
    /// <param name="Len">The payload's length.</param>
    /// <param name="Digest">The payload's SHA-256.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(2)]
    public sealed partial record ReturnData(ContractId Id, ulong Ptr, ulong Len, Bytes32 Digest, ulong Pc, ulong Is) : Receipt
    {
        /// <summary>The payload, or null if it is not known. The canonical bytes hold only its length and digest.</summary>
        [WireIgnore]
        public ReadOnlyMemory<byte>? Data { get; init; }
    }

    /// <summary>The VM stopped on an error.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="Instruction">The instruction that failed.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(3)]
    public sealed partial record Panic(ContractId Id, uint Instruction, ulong Pc, ulong Is) : Receipt
    {
        /// <summary>Why, or null if that is not known. The canonical bytes leave it out.</summary>
        [WireIgnore]
        public PanicReason? Reason { get; init; }

        /// <summary>The contract that was missing from the inputs, if that is the reason. The canonical bytes leave it out.</summary>
        [WireIgnore]
        public ContractId? ContractId { get; init; }
    }

    /// <summary>The code gave up.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="Val">Its error code.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(4)]
    public sealed partial record Revert(ContractId Id, ulong Val, ulong Pc, ulong Is) : Receipt;

    /// <summary>Four registers were logged.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="Ra">Register A.</param>
    /// <param name="Rb">Register B.</param>
    /// <param name="Rc">Register C.</param>
    /// <param name="Rd">Register D.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(5)]
    public sealed partial record Log(ContractId Id, ulong Ra, ulong Rb, ulong Rc, ulong Rd, ulong Pc, ulong Is) : Receipt;

    /// <summary>Bytes were logged.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="Ra">Register A.</param>
    /// <param name="Rb">Register B.</param>
    /// <param name="Ptr">The payload's address in the VM's memory.</param>
    /// <param name="Len">The payload's length.</param>
    /// <param name="Digest">The payload's SHA-256.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(6)]
    public sealed partial record LogData(ContractId Id, ulong Ra, ulong Rb, ulong Ptr, ulong Len, Bytes32 Digest, ulong Pc, ulong Is) : Receipt
    {
        /// <inheritdoc cref="ReturnData.Data"/>
        [WireIgnore]
        public ReadOnlyMemory<byte>? Data { get; init; }
    }

    /// <summary>Coins went to a contract.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="To">That contract.</param>
    /// <param name="Amount">How much.</param>
    /// <param name="AssetId">Of what.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(7)]
    public sealed partial record Transfer(ContractId Id, ContractId To, ulong Amount, AssetId AssetId, ulong Pc, ulong Is) : Receipt;

    /// <summary>Coins went to an address.</summary>
    /// <param name="Id">The contract that was running; zero for the script.</param>
    /// <param name="To">That address.</param>
    /// <param name="Amount">How much.</param>
    /// <param name="AssetId">Of what.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(8)]
    public sealed partial record TransferOut(ContractId Id, Address To, ulong Amount, AssetId AssetId, ulong Pc, ulong Is) : Receipt;

    /// <summary>The script ended.</summary>
    /// <param name="Result">How.</param>
    /// <param name="GasUsed">The gas that it used.</param>
    [Variant(9)]
    public sealed partial record ScriptResult(ScriptExecutionResult Result, ulong GasUsed) : Receipt;

    /// <summary>A message was sent to the base layer.</summary>
    /// <param name="Sender">Who sent it.</param>
    /// <param name="Recipient">Who gets it.</param>
    /// <param name="Amount">How much of the base asset it carries.</param>
    /// <param name="Nonce">What makes it unique.</param>
    /// <param name="Len">The payload's length.</param>
    /// <param name="Digest">The payload's SHA-256.</param>
    [Variant(10)]
    public sealed partial record MessageOut(Address Sender, Address Recipient, ulong Amount, Nonce Nonce, ulong Len, Bytes32 Digest) : Receipt
    {
        /// <inheritdoc cref="ReturnData.Data"/>
        [WireIgnore]
        public ReadOnlyMemory<byte>? Data { get; init; }
    }

    /// <summary>A contract created coins.</summary>
    /// <param name="SubId">Which of its assets.</param>
    /// <param name="ContractId">The contract.</param>
    /// <param name="Val">How many.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(11)]
    public sealed partial record Mint(SubId SubId, ContractId ContractId, ulong Val, ulong Pc, ulong Is) : Receipt;

    /// <summary>A contract destroyed coins.</summary>
    /// <param name="SubId">Which of its assets.</param>
    /// <param name="ContractId">The contract.</param>
    /// <param name="Val">How many.</param>
    /// <param name="Pc">The program counter.</param>
    /// <param name="Is">Where the running code starts.</param>
    [Variant(12)]
    public sealed partial record Burn(SubId SubId, ContractId ContractId, ulong Val, ulong Pc, ulong Is) : Receipt;
}

/// <summary>How a script ended.</summary>
[CanonicalSerializable]
public abstract partial record ScriptExecutionResult
{
    /// <summary>It returned.</summary>
    [Variant(0)]
    public sealed partial record Success : ScriptExecutionResult;

    /// <summary>It gave up.</summary>
    [Variant(1)]
    public sealed partial record Revert : ScriptExecutionResult;

    /// <summary>The VM stopped it.</summary>
    [Variant(2)]
    public sealed partial record Panic : ScriptExecutionResult;

    /// <summary>It failed in some other way.</summary>
    /// <param name="Value">The failure's code.</param>
    [Variant(3)]
    public sealed partial record GenericFailure(ulong Value) : ScriptExecutionResult;
}
