namespace FuelCodegen.Transactions;

/// <summary>The rules of validity, under the names that a node reports.</summary>
public enum ValidityErrorKind
{
    /// <summary>The encoding is larger than the chain allows.</summary>
    TransactionSizeLimitExceeded,

    /// <summary>The owner policy does not fit 32 bits.</summary>
    TransactionPoliciesAreInvalid,

    /// <summary>The witnesses are larger than the witness limit policy.</summary>
    TransactionWitnessLimitExceeded,

    /// <summary>It can use more gas than the chain allows one transaction.</summary>
    TransactionMaxGasExceeded,

    /// <summary>There is no fee limit policy.</summary>
    TransactionMaxFeeNotSet,

    /// <summary>The block is below the maturity policy.</summary>
    TransactionMaturity,

    /// <summary>The block is above the expiration policy.</summary>
    TransactionExpiration,

    /// <summary>There are too many inputs.</summary>
    TransactionInputsMax,

    /// <summary>There are too many outputs.</summary>
    TransactionOutputsMax,

    /// <summary>There are too many witnesses.</summary>
    TransactionWitnessesMax,

    /// <summary>The owner policy names no input.</summary>
    TransactionOwnerIndexOutOfBounds,

    /// <summary>The owner policy names a contract input.</summary>
    TransactionOwnerInputHasNoOwner,

    /// <summary>No input is a coin, or a message without data.</summary>
    NoSpendableInput,

    /// <summary>One asset has two Change outputs.</summary>
    TransactionOutputChangeAssetIdDuplicated,

    /// <summary>Two inputs spend one coin.</summary>
    DuplicateInputUtxoId,

    /// <summary>Two inputs name one contract.</summary>
    DuplicateInputContractId,

    /// <summary>Two inputs spend one message.</summary>
    DuplicateInputNonce,

    /// <summary>An input has a predicate's data or gas, but no predicate.</summary>
    InputPredicateEmpty,

    /// <summary>An input has both a predicate and a witness index. The name is this library's: a node cannot hold such an input.</summary>
    InputPredicateWitnessIndex,

    /// <summary>A predicate is too long.</summary>
    InputPredicateLength,

    /// <summary>A predicate's data is too long.</summary>
    InputPredicateDataLength,

    /// <summary>A witness is missing. The index is the input's, or the witness's own where an Upgrade, Upload or Blob names it.</summary>
    InputWitnessIndexBounds,

    /// <summary>A contract input has not exactly one Contract output.</summary>
    InputContractAssociatedOutputContract,

    /// <summary>A message's data is too long.</summary>
    InputMessageDataLength,

    /// <summary>A Contract output points at no contract input.</summary>
    OutputContractInputIndex,

    /// <summary>A Change output is of an asset that no input brings.</summary>
    TransactionOutputChangeAssetIdNotFound,

    /// <summary>A Coin output is of an asset that no input brings.</summary>
    TransactionOutputCoinAssetIdNotFound,

    /// <summary>Only a Script may spend other assets than the base asset.</summary>
    TransactionInputContainsNonBaseAssetId,

    /// <summary>Only a Script may have contract inputs.</summary>
    TransactionInputContainsContract,

    /// <summary>Only a Script may spend messages with data.</summary>
    TransactionInputContainsMessageData,

    /// <summary>Only a Script may have Variable outputs.</summary>
    TransactionOutputContainsVariable,

    /// <summary>Only a Create may have a ContractCreated output.</summary>
    TransactionOutputContainsContractCreated,

    /// <summary>The script is too long.</summary>
    TransactionScriptLength,

    /// <summary>The script's data is too long.</summary>
    TransactionScriptDataLength,

    /// <summary>The witness with the contract's code is missing.</summary>
    TransactionCreateBytecodeWitnessIndex,

    /// <summary>The contract's code is too long.</summary>
    TransactionCreateBytecodeLen,

    /// <summary>There are too many storage slots.</summary>
    TransactionCreateStorageSlotMax,

    /// <summary>The storage slots' keys do not strictly rise.</summary>
    TransactionCreateStorageSlotOrder,

    /// <summary>A ContractCreated output has the wrong contract id or state root.</summary>
    TransactionCreateOutputContractCreatedDoesntMatch,

    /// <summary>There is a second ContractCreated output.</summary>
    TransactionCreateOutputContractCreatedMultiple,

    /// <summary>A Create has no ContractCreated output.</summary>
    TransactionOutputDoesntContainContractCreated,

    /// <summary>No input of an Upgrade belongs to the privileged address.</summary>
    TransactionUpgradeNoPrivilegedAddress,

    /// <summary>The parameters witness does not have the stated checksum.</summary>
    TransactionUpgradeConsensusParametersChecksumMismatch,

    /// <summary>The parameters witness is malformed, or of an unsupported version.</summary>
    TransactionUpgradeConsensusParametersDeserialization,

    /// <summary>The bytecode has too many subsections.</summary>
    TransactionUploadTooManyBytecodeSubsections,

    /// <summary>The proof does not lead from the subsection to the root.</summary>
    TransactionUploadRootVerificationFailed,

    /// <summary>The blob's id is not the hash of its data.</summary>
    TransactionBlobIdVerificationFailed,

    /// <summary>A Mint points at another block.</summary>
    TransactionMintIncorrectBlockHeight,

    /// <summary>A Mint's output does not point at input 0.</summary>
    TransactionMintIncorrectOutputIndex,

    /// <summary>A Mint is not of the base asset.</summary>
    TransactionMintNonBaseAsset,

    /// <summary>An input's witness is not its owner's signature of this transaction.</summary>
    InputInvalidSignature,

    /// <summary>An input's owner is not the address of its predicate.</summary>
    InputPredicateOwner,

    /// <summary>A sum of inputs, a script's balance of the base asset, or the fee is more than 64 bits hold.</summary>
    BalanceOverflow,

    /// <summary>The inputs of the base asset do not cover the fee limit.</summary>
    InsufficientFeeAmount,

    /// <summary>The inputs of an asset do not cover its Coin outputs.</summary>
    InsufficientInputAmount,

    /// <summary>The fee limit does not cover the largest fee at the gas price.</summary>
    InsufficientMaxFee,
}
