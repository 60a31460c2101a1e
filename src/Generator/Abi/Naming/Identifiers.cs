using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Abi;

/// <summary>Turns any text into a C# identifier, not yet escaped.</summary>
internal static class Identifiers
{
    // Metadata allows a name 1,023 bytes.
    private const int MaxLength = 100;

    /// <summary>The name as it is, with an underscore for each character that C# refuses or ignores.</summary>
    public static string Verbatim(string name) => Started(new string([.. name.Take(MaxLength).Select(c => IsAllowed(c) ? c : '_')]));

    /// <summary><c>pool_id</c> gives <c>PoolId</c>, and <c>MAX_FEE</c> gives <c>MaxFee</c>.</summary>
    public static string Pascal(string name) => Joined(name, lowersShouts: true);

    /// <summary>For a name that Sway too writes in PascalCase, where capitals such as those of <c>SRC20</c> are meant.</summary>
    public static string TypeName(string name) => Joined(name, lowersShouts: name.Contains('_'));

    public static string Camel(string name)
    {
        string pascal = Pascal(name);
        return char.ToLowerInvariant(pascal[0]) + pascal.Substring(1);
    }

    private static string Joined(string name, bool lowersShouts)
    {
        bool lowers = lowersShouts && !name.Any(char.IsLower);
        var joined = new StringBuilder();
        foreach (string word in Verbatim(name).Split(['_'], StringSplitOptions.RemoveEmptyEntries))
        {
            // asset_1_0 must not read as asset 10.
            bool partsDigits = joined.Length > 0 && char.IsDigit(joined[joined.Length - 1]) && char.IsDigit(word[0]);
            string rest = word.Substring(1);
            joined.Append(partsDigits ? "_" : "").Append(char.ToUpperInvariant(word[0])).Append(lowers ? rest.ToLowerInvariant() : rest);
        }

        return joined.Length == 0 ? "Unnamed" : Started(joined.ToString());
    }

    private static string Started(string name) => name.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(name[0]) ? name : "_" + name;

    private static bool IsAllowed(char c) =>
        SyntaxFacts.IsIdentifierPartCharacter(c) && char.GetUnicodeCategory(c) != UnicodeCategory.Format;
}
