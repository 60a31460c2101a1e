namespace FuelCodegen.Generator.Abi;

/// <summary>Counts the work that a file's types cause. Tuples that share parts, and generics, can double it with each line.</summary>
internal sealed class SpellingBudget(CancellationToken cancellation)
{
    private int _spent;

    /// <summary>Accounts for one use of a type, and returns it.</summary>
    public AbiType Spend(AbiType type, JsonValue where)
    {
        cancellation.ThrowIfCancellationRequested();
        int spelling = Check(type, where).Spelling;
        _spent += spelling;
        return _spent <= AbiLimits.TotalSpelling
            ? type
            : throw AbiException.TooLarge(
                where.Span, "spelling out its types wherever they are used takes more names", AbiLimits.TotalSpelling);
    }

    public static AbiType Check(AbiType type, JsonValue where) => type.Spelling <= AbiLimits.Spelling
        ? type
        : throw AbiException.TooLarge(where.Span, "spelling out one type takes more names", AbiLimits.Spelling);
}
