namespace FuelCodegen.Transactions;

/// <summary>Where an input's predicate lies within its transaction, which is where the VM runs it from.</summary>
public static class PredicateOffsets
{
    /// <summary>The offset of an input's predicate from the transaction's first byte, or null if the input has none.</summary>
    public static int? PredicateOffsetAt(this IInputsField transaction, int inputIndex) =>
        transaction.Inputs[inputIndex] is IPredicateField { Predicate.IsEmpty: false } input ? transaction.InputsOffsetAt(inputIndex) + input.PredicateOffset : null;

    /// <summary>The offset of an input's predicate data from the transaction's first byte, or null if the input has no predicate.</summary>
    public static int? PredicateDataOffsetAt(this IInputsField transaction, int inputIndex) =>
        transaction.Inputs[inputIndex] is IPredicateField { Predicate.IsEmpty: false } and IPredicateDataField input
            ? transaction.InputsOffsetAt(inputIndex) + input.PredicateDataOffset
            : null;
}
