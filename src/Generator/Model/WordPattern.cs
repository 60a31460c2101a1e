namespace FuelCodegen.Generator.Model;

/// <summary>A struct that is, in memory, the 64-bit words of its encoding. A list of those is copied in bulk.</summary>
/// <param name="Numbers">A bit for each word that is an integer and not plain bytes, the first word's lowest.</param>
internal readonly record struct WordPattern(int Count, ulong Numbers)
{
    public const int MaxCount = 64;

    public WordPattern? Then(WordPattern? next) => next is { } words && Count + words.Count <= MaxCount
        ? new WordPattern(Count + words.Count, Numbers | (words.Numbers << Count))
        : null;
}
