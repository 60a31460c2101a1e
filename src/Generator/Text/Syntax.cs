using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Text;

/// <summary>Turns users' names and numbers into C#, the same way in every culture.</summary>
internal static class Syntax
{
    public const string Runtime = "global::FuelCodegen";
    public const string Codecs = "global::FuelCodegen.Codecs";
    public const string Views = "global::FuelCodegen.Views";
    public const string ReadOnlyBytes = "global::System.ReadOnlySpan<byte>";
    public const string Inline = $"[{Compiler}.MethodImpl({Compiler}.MethodImplOptions.AggressiveInlining)]";
    public const string NeverInline = $"[{Compiler}.MethodImpl({Compiler}.MethodImplOptions.NoInlining)]";
    public const string Hidden = $"[{Components}.EditorBrowsable({Components}.EditorBrowsableState.Never)]";

    private const string Compiler = "global::System.Runtime.CompilerServices";
    private const string Components = "global::System.ComponentModel";

    private static readonly HashSet<string> ObjectMembers =
        ["Equals", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    /// <summary>The contextual keywords that change the meaning of code where a plain name could stand.</summary>
    private static readonly HashSet<string> Treacherous =
        ["async", "await", "extension", "field", "file", "from", "partial", "record", "required", "scoped", "when", "with"];

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || Treacherous.Contains(name) ? "@" + name : name;

    /// <summary>Roslyn leaves formatting characters as they are, and one of those can reorder the line on a screen.</summary>
    public static string Literal(string text)
    {
        string literal = SymbolDisplay.FormatLiteral(text, quote: true);
        return literal.Any(IsFormatting) ? string.Concat(literal.Select(c => IsFormatting(c) ? $"\\u{(int)c:x4}" : c.ToString())) : literal;

        static bool IsFormatting(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.Format;
    }

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Xml(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string Camel(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    public static string Pascal(string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);

    public static bool IsObjectMember(string name) => ObjectMembers.Contains(name);

    /// <summary>The modifier that a generated member needs if it is named like one of <see cref="object"/>'s.</summary>
    public static string NewIfHiding(string name) => IsObjectMember(name) ? "new " : "";

    public static string List(IEnumerable<string> items) => string.Join(", ", items);
}
