using static FuelCodegen.Transactions.Rule;
using static FuelCodegen.Transactions.ValidityErrorKind;

namespace FuelCodegen.Transactions;

/// <summary>The rules for every transaction that pays a fee. They know it by its field traits alone.</summary>
internal sealed class SharedRules<T>(T transaction, ConsensusParameters parameters)
    where T : IPoliciesField, IInputsField, IOutputsField, IWitnessesField
{
    private ReadOnlySpan<Input> Inputs => transaction.Inputs.AsSpan();

    private ReadOnlySpan<Output> Outputs => transaction.Outputs.AsSpan();

    private int WitnessCount => transaction.Witnesses.AsSpan().Length;

    public ValidityError? Check(uint height, GasRange gas) => CheckPolicies(height, gas) ?? CheckCounts() ?? CheckOwner() ?? CheckSpendable() ?? CheckParts();

    private ValidityError? CheckPolicies(uint height, GasRange gas)
    {
        var policies = transaction.Policies;
        return AtMost(TransactionPoliciesAreInvalid, "The owner policy", policies.Owner ?? 0, uint.MaxValue)
            ?? AtMost(TransactionWitnessLimitExceeded, "The witnesses' size in bytes", transaction.WitnessBytes(), policies.WitnessLimit ?? ulong.MaxValue)
            ?? AtMost(TransactionMaxGasExceeded, "The most gas that the transaction can use", gas.Max, parameters.MaxGasPerTx)
            ?? policies switch
            {
                { MaxFee: null } => new(TransactionMaxFeeNotSet, "The transaction has no MaxFee policy."),
                { Maturity: { } first } when first > height => new(TransactionMaturity, $"The transaction matures at height {first}, and the block's is {height}."),
                { Expiration: { } last } when last < height => new(TransactionExpiration, $"The transaction expired after height {last}, and the block's is {height}."),
                _ => null,
            };
    }

    private ValidityError? CheckCounts() =>
        AtMost(TransactionInputsMax, "The number of inputs", Inputs.Length, parameters.MaxInputs)
        ?? AtMost(TransactionOutputsMax, "The number of outputs", Outputs.Length, parameters.MaxOutputs)
        ?? AtMost(TransactionWitnessesMax, "The number of witnesses", WitnessCount, parameters.MaxWitnesses);

    private ValidityError? CheckOwner() => transaction.Policies.Owner switch
    {
        { } owner when owner >= (ulong)Inputs.Length => new(TransactionOwnerIndexOutOfBounds, $"The owner policy names input {owner}, which is missing."),
        { } owner when Inputs[(int)owner].Spender() is null => new(TransactionOwnerInputHasNoOwner, $"The owner policy names input {owner}, a contract, which has no owner.", (int)owner),
        _ => null,
    };

    private ValidityError? CheckSpendable() => !Inputs.IsEmpty && transaction.Inputs.Any(input => input is Input.Coin or Input.Message { Data.IsEmpty: true })
        ? null
        : new(NoSpendableInput, "No input is a coin or a message without data, so nothing can pay the fee.");

    // Inputs and outputs refer to each other. Indexing both once is what keeps the check linear.
    private ValidityError? CheckParts()
    {
        var assets = new HashSet<AssetId>();
        foreach (var input in Inputs)
        {
            if (input.Asset(parameters.BaseAssetId) is { } asset)
            {
                assets.Add(asset);
            }
        }

        int[] contractOutputs = new int[Inputs.Length];
        foreach (var output in Outputs)
        {
            if (output is Output.Contract contract && contract.InputIndex < contractOutputs.Length)
            {
                contractOutputs[contract.InputIndex]++;
            }
        }

        return FindRepeat(Outputs, TransactionOutputChangeAssetIdDuplicated, "Outputs", "are both the change of asset", ChangedAsset)
            ?? FindRepeat(Inputs, DuplicateInputUtxoId, "Inputs", "both spend coin", input => (input as Input.Coin)?.UtxoId)
            ?? FindRepeat(Inputs, DuplicateInputContractId, "Inputs", "both name contract", input => (input as Input.Contract)?.ContractId)
            ?? FindRepeat(Inputs, DuplicateInputNonce, "Inputs", "both spend the message with nonce", input => (input as Input.Message)?.Nonce)
            ?? transaction.Inputs.FirstError((input, index) => CheckInput(input, index, contractOutputs[index]))
            ?? transaction.Outputs.FirstError((output, index) => CheckOutput(output, index, assets));

        AssetId? ChangedAsset(Output output) => output is Output.Change change && assets.Contains(change.AssetId) ? change.AssetId : null;
    }

    private static ValidityError? FindRepeat<TPart, TKey>(ReadOnlySpan<TPart> parts, ValidityErrorKind kind, string list, string fault, Func<TPart, TKey?> keyOf)
        where TKey : struct, IFormattable
    {
        // Sized exactly: growing, or room for every part, puts a long list's table on the large object heap, which costs more than the check.
        int count = 0;
        foreach (var part in parts)
        {
            count += keyOf(part) is null ? 0 : 1;
        }

        if (count < 2)
        {
            return null;
        }

        var seen = new Dictionary<TKey, int>(count);
        for (int index = 0; index < parts.Length; index++)
        {
            if (keyOf(parts[index]) is { } key && !seen.TryAdd(key, index))
            {
                return new(kind, $"{list} {seen[key]} and {index} {fault} {key:0x}.");
            }
        }

        return null;
    }

    private ValidityError? CheckInput(Input input, int index, int contractOutputs)
    {
        if (input is not (IPredicateField predicate and IPredicateDataField data))
        {
            return contractOutputs == 1
                ? null
                : new(InputContractAssociatedOutputContract, $"Input {index} is a contract, which needs one Contract output and has {contractOutputs}.", index);
        }

        return AtMost(InputPredicateLength, "A predicate's length", predicate.Predicate.Length, parameters.MaxPredicateLength, index)
            ?? AtMost(InputPredicateDataLength, "The length of a predicate's data", data.PredicateData.Length, parameters.MaxPredicateDataLength, index)
            ?? CheckWitnessIndex(input, index)
            ?? AtMost(InputMessageDataLength, "The length of a message's data", (input as IDataField)?.Data.Length ?? 0, parameters.MaxMessageDataLength, index);
    }

    private ValidityError? CheckWitnessIndex(Input input, int index) => input.SignatureIndex() is { } witness && witness >= WitnessCount
        ? new(InputWitnessIndexBounds, $"Input {index} names witness {witness}, which is missing.", index)
        : null;

    private ValidityError? CheckOutput(Output output, int index, HashSet<AssetId> assets) => output switch
    {
        Output.Contract { InputIndex: var input } when input >= Inputs.Length || Inputs[input] is not Input.Contract =>
            new(OutputContractInputIndex, $"Output {index} points at input {input}, which is no contract.", index),
        Output.Change { AssetId: var asset } when !assets.Contains(asset) =>
            new(TransactionOutputChangeAssetIdNotFound, $"Output {index} is the change of asset {asset:0x}, which no input brings."),
        Output.Coin { AssetId: var asset } when !assets.Contains(asset) =>
            new(TransactionOutputCoinAssetIdNotFound, $"Output {index} pays asset {asset:0x}, which no input brings."),
        _ => null,
    };
}
