using System.Globalization;

namespace FuelCodegen.Generator.Text;

/// <summary>Names generated files.</summary>
internal static class HintName
{
    // Keeps the name within 255 bytes even if every character takes three.
    private const int MaxReadable = 72;

    /// <summary>
    /// The compiler compares file names without case, and allows few characters in them.
    /// So the readable part may collide, and a hash of the exact name keeps files apart.
    /// </summary>
    public static string For(string metadataName)
    {
        string tail = metadataName.Substring(Math.Max(0, metadataName.Length - MaxReadable));
        string readable = new([.. tail.Select(c => char.IsLetterOrDigit(c) || c == '_' ? c : c is '.' or '+' ? '.' : '-')]);
        return $"{readable.TrimStart('.')}.{Fnv1a(metadataName).ToString("x8", CultureInfo.InvariantCulture)}.g.cs";
    }

    private static uint Fnv1a(string text) => text.Aggregate(2166136261, (hash, c) => unchecked((hash ^ c) * 16777619));
}
