using System.Globalization;

namespace FuelCodegen.Node;

/// <summary>What can be made of a node's error messages.</summary>
internal static class NodeWords
{
    private const int CharactersShown = 500;

    // The first match counts, so the specific causes come before "Invalid transaction data", which wraps some of them.
    private static readonly (NodeErrorKind Kind, string[] Fragments)[] Causes =
    [
        (NodeErrorKind.Duplicate, ["Transaction id already exists"]),
        (NodeErrorKind.TooComplex, ["Query is too complex"]),
        (NodeErrorKind.Busy, ["Pool limit is hit", "service queue is full", "Maximum number of subscriptions"]),
        (NodeErrorKind.FeeTooLow, ["max fee can't cover", "InsufficientMaxFee"]),
        (NodeErrorKind.TooManyCoins, ["coin limit"]),
        (NodeErrorKind.InsufficientFunds,
            ["insufficient coins available", "Unable to find any coins", "InsufficientFeeAmount", "InsufficientInputAmount"]),
        (NodeErrorKind.InputUnavailable, ["was already spent", "does not exist", "doesn't exist", "Transaction collided"]),
        (NodeErrorKind.InvalidTransaction, ["Invalid transaction data"]),
    ];

    public static NodeErrorKind KindOf(string words) => Causes
        .Where(cause => cause.Fragments.Any(fragment => words.Contains(fragment, StringComparison.OrdinalIgnoreCase)))
        .Select(cause => cause.Kind)
        .FirstOrDefault(NodeErrorKind.Refused);

    /// <summary>The words in quotes, on one line that cannot steer a terminal.</summary>
    public static string Quote(string words)
    {
        var shown = words.Trim().Take(CharactersShown).Select(character => IsUnprintable(character) ? ' ' : character);
        return $"\"{string.Concat(shown)}{(words.Length > CharactersShown ? "..." : "")}\"";
    }

    private static bool IsUnprintable(char character) => char.GetUnicodeCategory(character)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
