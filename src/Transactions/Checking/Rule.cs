using System.Collections.Immutable;

namespace FuelCodegen.Transactions;

/// <summary>The two shapes that most rules have: a figure within its limit, and a rule for each element of a list.</summary>
internal static class Rule
{
    public static ValidityError? AtMost(ValidityErrorKind kind, string figure, ulong value, ulong limit, int? index = null) =>
        value > limit ? new(kind, $"{figure} is {value}, above the limit of {limit}.", index) : null;

    public static ValidityError? AtMost(ValidityErrorKind kind, string figure, int value, ulong limit, int? index = null) =>
        AtMost(kind, figure, (ulong)value, limit, index);

    public static ValidityError? FirstError<T>(this ImmutableArray<T> list, Func<T, int, ValidityError?> rule)
    {
        var elements = list.AsSpan();
        for (int index = 0; index < elements.Length; index++)
        {
            if (rule(elements[index], index) is { } error)
            {
                return error;
            }
        }

        return null;
    }
}
