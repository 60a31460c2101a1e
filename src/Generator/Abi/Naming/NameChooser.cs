using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>
/// Names the members of one C# scope. A name depends only on the names that it collides with, never on their order in the file.
/// When two want one name, neither gets it unless Sway spells it so: a rebuilt ABI may break a use, but does not redirect it.
/// </summary>
/// <param name="reserved">The names that are not to be had.</param>
internal sealed class NameChooser(IEnumerable<string> reserved)
{
    private static readonly string[] AccessorPrefixes = ["get_", "set_"];

    private readonly HashSet<string> _taken = [.. reserved];

    public bool IsTaken(string name) => _taken.Contains(name);

    /// <summary>Names things whose only choices are their usual name and Sway's spelling.</summary>
    public string[] Choose(IEnumerable<string> swayNames, Func<string, string> usual, string suffix) =>
        Choose([.. swayNames.Select(name => new Wish(name, [usual(name), Identifiers.Verbatim(name)]))], suffix);

    /// <summary>Gives each wish a name, unescaped.</summary>
    /// <param name="suffix">What is added to a choice that was taken beforehand.</param>
    public string[] Choose(IReadOnlyList<Wish> wishes, string suffix)
    {
        string?[] names = new string?[wishes.Count];
        var choices = wishes.Select(wish => wish.Choices.Select(choice => IsFree(choice) ? choice : choice + suffix).ToList()).ToList();
        IEnumerable<int> Waiting() => Enumerable.Range(0, names.Length).Where(index => names[index] is null);

        for (int round = 0; Waiting().Any(index => round < choices[index].Count); round++)
        {
            foreach (var rivals in Waiting().Where(index => round < choices[index].Count).ToLookup(index => choices[index][round]))
            {
                List<int> entitled = [.. rivals.Where(index => rivals.Count() == 1 || wishes[index].SwayName == rivals.Key)];
                if (entitled.Count == 1 && TryTake(rivals.Key))
                {
                    names[entitled[0]] = rivals.Key;
                }
            }
        }

        int number = 0;
        foreach (int index in Waiting().OrderBy(index => wishes[index].SwayName, StringComparer.Ordinal))
        {
            do
            {
                names[index] = $"{choices[index][0]}_{Syntax.Number(++number)}";
            }
            while (!TryTake(names[index]!));
        }

        return names!;
    }

    /// <summary>A property also owns the names of its accessors.</summary>
    private bool IsFree(string name) => !_taken.Contains(name) && !AccessorPrefixes.Any(prefix =>
        _taken.Contains(prefix + name)
            || (name.StartsWith(prefix, StringComparison.Ordinal) && _taken.Contains(name.Substring(prefix.Length))));

    private bool TryTake(string name) => IsFree(name) && _taken.Add(name);

    /// <param name="Choices">The best first.</param>
    internal sealed record Wish(string SwayName, IReadOnlyList<string> Choices);
}
