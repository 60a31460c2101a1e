using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Text;

/// <summary>The identifiers that a generated file has of its own, any of which may hide a type.</summary>
internal sealed class FileNames
{
    private static readonly string[] TypeKeywords = ["class", "enum", "interface", "record", "struct"];

    private readonly HashSet<string> _types = [];
    private readonly HashSet<string> _values = [];

    public FileNames(Tokens tokens, Surroundings surroundings)
    {
        var nesting = new Nesting(tokens, surroundings);
        for (int i = 0; i < tokens.Count; i++)
        {
            nesting.Visit(i);
            if (!tokens.IsWord(i) || !CanStandAlone(tokens.Text[tokens[i].Start]) || tokens.Is(i - 1, ".") || tokens.Is(i - 1, "::"))
            {
                continue;
            }

            if (!IsDeclaredAsType(tokens, i))
            {
                (tokens[i].IsInTypeArguments ? _types : _values).Add(LibraryNames.Key(tokens.TextOf(i)));
            }
            else if (nesting.Braces > 0 && !nesting.IsAtContainer)
            {
                _types.Add(LibraryNames.Key(tokens.TextOf(i)));
            }
        }
    }

    /// <summary>Every keyword and every local of ours starts in another way.</summary>
    public static bool CanStandAlone(char first) => char.IsLetter(first) && !char.IsLower(first);

    public static bool IsDeclaredAsType(Tokens tokens, int index) => tokens.IsWord(index) && tokens.IsAny(index - 1, TypeKeywords);

    public bool Hides(string key, bool isType) => _types.Contains(key) || (!isType && _values.Contains(key));
}
