using FuelCodegen.Merkle;
using static FuelCodegen.Transactions.Rule;
using static FuelCodegen.Transactions.ValidityErrorKind;

namespace FuelCodegen.Transactions;

/// <summary>The rules of each kind of transaction, which follow the shared ones.</summary>
internal static class KindRules
{
    public static ValidityError? Check(Transaction transaction, uint height, ConsensusParameters parameters) => transaction switch
    {
        Script script => CheckScript(script, parameters),
        Create create => CheckCode(create, parameters) ?? CheckSlots(create, parameters) ?? CheckInputs(create, parameters) ?? CheckCreated(create),
        Upgrade upgrade => CheckPrivilege(upgrade, parameters) ?? CheckPurpose(upgrade) ?? CheckPlain(upgrade, parameters),
        Upload upload => CheckSubsection(upload, parameters) ?? CheckPlain(upload, parameters),
        Blob blob => CheckBlobId(blob) ?? CheckPlain(blob, parameters),
        _ => CheckMint((Mint)transaction, height, parameters),
    };

    private static ValidityError? CheckScript(Script script, ConsensusParameters parameters) =>
        AtMost(TransactionScriptLength, "The script's length", script.Code.Length, parameters.MaxScriptLength)
        ?? AtMost(TransactionScriptDataLength, "The length of the script's data", script.ScriptData.Length, parameters.MaxScriptDataLength)
        ?? script.Outputs.FirstError(RefuseCreated);

    private static ValidityError? CheckCode(Create create, ConsensusParameters parameters) => create.WitnessData(create.BytecodeWitnessIndex) is { } code
        ? AtMost(TransactionCreateBytecodeLen, "The contract's length", code.Length, parameters.ContractMaxSize)
        : new(TransactionCreateBytecodeWitnessIndex, $"The contract's code is said to be in witness {create.BytecodeWitnessIndex}, which is missing.");

    private static ValidityError? CheckSlots(Create create, ConsensusParameters parameters) =>
        AtMost(TransactionCreateStorageSlotMax, "The number of storage slots", create.StorageSlots.AsSpan().Length, parameters.MaxStorageSlots)
        ?? create.StorageSlots.FirstError((slot, index) => index > 0 && slot.Key <= create.StorageSlots[index - 1].Key
            ? new(TransactionCreateStorageSlotOrder, $"The key of storage slot {index} is not above the key before it.")
            : null);

    private static ValidityError? CheckCreated(Create create)
    {
        var expected = create.ComputeContractCreated()!;
        int found = 0;
        var error = create.Outputs.FirstError((output, index) => output switch
        {
            Output.ContractCreated created when created != expected => new(
                TransactionCreateOutputContractCreatedDoesntMatch,
                $"Output {index} should name contract {expected.ContractId:0x} with state root {expected.StateRoot:0x}.",
                index),
            Output.ContractCreated when ++found > 1 => new(TransactionCreateOutputContractCreatedMultiple, $"Output {index} is a second ContractCreated.", index),
            _ => RefuseVariable(output, index),
        });
        return error ?? (found == 0 ? new(TransactionOutputDoesntContainContractCreated, $"No ContractCreated output names contract {expected.ContractId:0x}.") : null);
    }

    private static ValidityError? CheckPrivilege(Upgrade upgrade, ConsensusParameters parameters) => upgrade.Inputs.Any(input => input.Spender() == parameters.PrivilegedAddress)
        ? null
        : new(TransactionUpgradeNoPrivilegedAddress, $"No input belongs to the privileged address, {parameters.PrivilegedAddress}.");

    private static ValidityError? CheckPurpose(Upgrade upgrade) => upgrade.Purpose is UpgradePurpose.ConsensusParameters purpose
        ? CheckPayload(upgrade, data => Sha256.Of(data.Span) == purpose.Checksum
            ? ParametersWitness.Check(data.Span)
            : new(TransactionUpgradeConsensusParametersChecksumMismatch, $"The checksum is not the SHA-256 of witness {purpose.WitnessIndex}."))
        : null;

    private static ValidityError? CheckSubsection(Upload upload, ConsensusParameters parameters) =>
        AtMost(TransactionUploadTooManyBytecodeSubsections, "The number of subsections", (int)upload.SubsectionsNumber, parameters.MaxBytecodeSubsections)
        ?? CheckPayload(upload, data => new BinaryMerkleProof(upload.SubsectionIndex, upload.SubsectionsNumber, upload.ProofSet).Verify(upload.Root, data.Span)
            ? null
            : new(
                TransactionUploadRootVerificationFailed,
                $"The proof does not show witness {upload.WitnessIndex} to be subsection {upload.SubsectionIndex} of {upload.SubsectionsNumber} under the root."));

    private static ValidityError? CheckBlobId(Blob blob) => CheckPayload(blob, data => BlobId.Compute(data.Span) == blob.Id
        ? null
        : new(TransactionBlobIdVerificationFailed, $"The blob's id is not the SHA-256 of witness {blob.WitnessIndex}."));

    private static ValidityError? CheckMint(Mint mint, uint height, ConsensusParameters parameters) => mint switch
    {
        { TxPointer.BlockHeight: var own } when own != height => new(TransactionMintIncorrectBlockHeight, $"The Mint points at height {own}, and the block's is {height}."),
        { OutputContract.InputIndex: not 0 and var input } => new(TransactionMintIncorrectOutputIndex, $"The Mint's output points at input {input}, not 0."),
        { MintAssetId: var asset } when asset != parameters.BaseAssetId => new(TransactionMintNonBaseAsset, $"The Mint is of asset {asset:0x}, not the base asset."),
        _ => null,
    };

    private static ValidityError? CheckPayload(IChargeableTransaction transaction, Func<ReadOnlyMemory<byte>, ValidityError?> rule)
    {
        ushort? index = transaction.PayloadIndex();
        return transaction.WitnessData(index) is { } data ? rule(data) : new(InputWitnessIndexBounds, $"The transaction names witness {index}, which is missing.", index);
    }

    // A node also forbids Contract outputs and the change of other assets here, but neither can exist without an input that is refused first.
    private static ValidityError? CheckPlain(IChargeableTransaction transaction, ConsensusParameters parameters) =>
        CheckInputs(transaction, parameters) ?? transaction.Outputs.FirstError(static (output, index) => RefuseVariable(output, index) ?? RefuseCreated(output, index));

    private static ValidityError? CheckInputs(IInputsField transaction, ConsensusParameters parameters) => transaction.Inputs.FirstError((input, index) => input switch
    {
        Input.Coin { AssetId: var asset } when asset != parameters.BaseAssetId =>
            new(TransactionInputContainsNonBaseAssetId, $"Input {index} is not of the base asset, and only a Script may spend others.", index),
        Input.Contract => new(TransactionInputContainsContract, $"Input {index} is a contract, which only a Script may have.", index),
        Input.Message { Data.IsEmpty: false } => new(TransactionInputContainsMessageData, $"Input {index} is a message with data, which only a Script may spend.", index),
        _ => null,
    });

    private static ValidityError? RefuseVariable(Output output, int index) =>
        output is Output.Variable ? new(TransactionOutputContainsVariable, $"Output {index} is a Variable, which only a Script may have.", index) : null;

    private static ValidityError? RefuseCreated(Output output, int index) =>
        output is Output.ContractCreated ? new(TransactionOutputContainsContractCreated, $"Output {index} is a ContractCreated, which only a Create may have.", index) : null;
}
