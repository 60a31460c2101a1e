namespace FuelCodegen.Transactions;

/// <summary>Why the VM stopped a script, by the node's names and codes. A newer node may give a code that has no name here.</summary>
public enum PanicReason : byte
{
    /// <summary>The VM gave no reason.</summary>
    UnknownPanicReason = 0,

    /// <summary>The code reverted.</summary>
    Revert = 1,

    /// <summary>The gas ran out.</summary>
    OutOfGas = 2,

    /// <summary>The transaction broke a rule of validity.</summary>
    TransactionValidity = 3,

    /// <summary>An address was outside the memory.</summary>
    MemoryOverflow = 4,

    /// <summary>A number overflowed.</summary>
    ArithmeticOverflow = 5,

    /// <summary>The contract is not deployed.</summary>
    ContractNotFound = 6,

    /// <summary>The code wrote to memory that it does not own.</summary>
    MemoryOwnership = 7,

    /// <summary>The balance is too small for the transfer or call.</summary>
    NotEnoughBalance = 8,

    /// <summary>The instruction works only inside a contract.</summary>
    ExpectedInternalContext = 9,

    /// <summary>The asset is not among the balances.</summary>
    AssetIdNotFound = 10,

    /// <summary>There is no such input.</summary>
    InputNotFound = 11,

    /// <summary>There is no such output, or no Variable output is left.</summary>
    OutputNotFound = 12,

    /// <summary>There is no such witness.</summary>
    WitnessNotFound = 13,

    /// <summary>The block is earlier than the transaction's maturity.</summary>
    TransactionMaturity = 14,

    /// <summary>The code asked for metadata that does not exist.</summary>
    InvalidMetadataIdentifier = 15,

    /// <summary>A call's description in memory is malformed.</summary>
    MalformedCallStructure = 16,

    /// <summary>The code wrote to a reserved register.</summary>
    ReservedRegisterNotWritable = 17,

    /// <summary>The code set a flag that does not exist.</summary>
    InvalidFlags = 18,

    /// <summary>An instruction has an immediate value that it does not take.</summary>
    InvalidImmediateValue = 19,

    /// <summary>The input is no coin.</summary>
    ExpectedCoinInput = 20,

    /// <summary>An external call failed.</summary>
    EcalError = 21,

    /// <summary>A copy's source and destination overlap.</summary>
    MemoryWriteOverlap = 22,

    /// <summary>The contract is not among the inputs. <see cref="Receipt.Panic.ContractId"/> names it.</summary>
    ContractNotInInputs = 23,

    /// <summary>A contract's balance overflowed.</summary>
    InternalBalanceOverflow = 24,

    /// <summary>The code is larger than a contract may be.</summary>
    ContractMaxSize = 25,

    /// <summary>The instruction needs an empty stack.</summary>
    ExpectedUnallocatedStack = 26,

    /// <summary>Too many static contracts are in use.</summary>
    MaxStaticContractsReached = 27,

    /// <summary>The amount to transfer is zero.</summary>
    TransferAmountCannotBeZero = 28,

    /// <summary>The output is not an unused Variable output.</summary>
    ExpectedOutputVariable = 29,

    /// <summary>The caller is not a contract.</summary>
    ExpectedParentInternalContext = 30,

    /// <summary>A predicate returned something other than 1.</summary>
    PredicateReturnedNonOne = 31,

    /// <summary>A contract with that id is already deployed.</summary>
    ContractIdAlreadyDeployed = 32,

    /// <summary>The contract is not the expected one.</summary>
    ContractMismatch = 33,

    /// <summary>A message's data is too long.</summary>
    MessageDataTooLong = 34,

    /// <summary>The arithmetic is undefined, as division by zero is.</summary>
    ArithmeticError = 35,

    /// <summary>A predicate used an instruction that is not for predicates.</summary>
    ContractInstructionNotAllowed = 36,

    /// <summary>The code transferred no coins.</summary>
    TransferZeroCoins = 37,

    /// <summary>The instruction does not exist.</summary>
    InvalidInstruction = 38,

    /// <summary>The code jumped to memory that cannot be run.</summary>
    MemoryNotExecutable = 39,

    /// <summary>The policy is not set.</summary>
    PolicyIsNotSet = 40,

    /// <summary>There is no such policy.</summary>
    PolicyNotFound = 41,

    /// <summary>The script made too many receipts.</summary>
    TooManyReceipts = 42,

    /// <summary>A balance overflowed.</summary>
    BalanceOverflow = 43,

    /// <summary>The block height is out of range.</summary>
    InvalidBlockHeight = 44,

    /// <summary>The instruction touched too many storage slots.</summary>
    TooManySlots = 45,

    /// <summary>The instruction needs a caller.</summary>
    ExpectedNestedCaller = 46,

    /// <summary>The stack and the heap met.</summary>
    MemoryGrowthOverlap = 47,

    /// <summary>The code read memory that was never allocated. The spelling is the node's.</summary>
    UninitalizedMemoryAccess = 48,

    /// <summary>That version of the consensus parameters already exists.</summary>
    OverridingConsensusParameters = 49,

    /// <summary>No uploaded bytecode has that root.</summary>
    UnknownStateTransactionBytecodeRoot = 50,

    /// <summary>That version of the state transition function already exists.</summary>
    OverridingStateTransactionBytecode = 51,

    /// <summary>The bytecode is already uploaded.</summary>
    BytecodeAlreadyUploaded = 52,

    /// <summary>The uploaded piece does not follow the one before.</summary>
    ThePartIsNotSequentiallyConnected = 53,

    /// <summary>There is no such blob.</summary>
    BlobNotFound = 54,

    /// <summary>The blob is already uploaded.</summary>
    BlobIdAlreadyUploaded = 55,

    /// <summary>The chain gives the instruction no gas cost.</summary>
    GasCostNotDefined = 56,

    /// <summary>The curve is not supported.</summary>
    UnsupportedCurveId = 57,

    /// <summary>The operation on the curve is not supported.</summary>
    UnsupportedOperationType = 58,

    /// <summary>The point is not on the curve.</summary>
    InvalidEllipticCurvePoint = 59,

    /// <summary>A contract among the inputs is not deployed.</summary>
    InputContractDoesNotExist = 60,

    /// <summary>There is no such storage slot in the transaction.</summary>
    StorageSlotsNotFound = 61,

    /// <summary>There is no such proof element in the upload.</summary>
    ProofInUploadNotFound = 62,

    /// <summary>The upgrade has another purpose.</summary>
    InvalidUpgradePurposeType = 63,

    /// <summary>A predicate asked for the gas price.</summary>
    CanNotGetGasPriceInPredicate = 64,

    /// <summary>The transaction has no single owner.</summary>
    OwnerIsUnknown = 65,

    /// <summary>The code went past the end of a storage slot.</summary>
    StorageOutOfBounds = 66,
}
