using System.Text.RegularExpressions;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>Pairs the entries that are gone with new ones of the same lines: types that were renamed or moved, which changes no bytes.</summary>
internal sealed class Renames
{
    private static readonly Regex DottedName = new(@"[\w.]+");

    private readonly Dictionary<string, LockEntry> _formerly = [];
    private readonly Dictionary<string, string> _newNames = [];

    public Renames(IReadOnlyList<LockEntry> gone, IReadOnlyList<LockEntry> added)
    {
        // Types that move together name each other, so those names are left out of the likeness. Comparing a pair checks them.
        var moving = new HashSet<string>(gone.Concat(added).Select(Stem));
        string Likeness(LockEntry entry) => $"{entry.Kind}\n{string.Join("\n", entry.Lines.Select(line => Replace(line.Layout, name => moving.Contains(name) ? "" : name) + Label(line)))}";
        string Label(LockLine line) => line.Layout.StartsWith("tag ", StringComparison.Ordinal) ? "" : $" {line.Name}";

        Pair(gone, added, entry => $"{Stem(entry).Split('.').Last()} {Likeness(entry)}");
        var paired = new HashSet<string>(_formerly.Values.Select(entry => entry.Key));
        Pair([.. gone.Where(entry => !paired.Contains(entry.Key))], [.. added.Where(entry => !_formerly.ContainsKey(entry.Key))], Likeness);
    }

    /// <summary>Replaces each dotted name in a line's text.</summary>
    public static string Replace(string text, Func<string, string> replace) => DottedName.Replace(text, name => replace(name.Value));

    /// <summary>The entry that a new one was before its type was renamed.</summary>
    public LockEntry? Formerly(LockEntry added) => _formerly.TryGetValue(added.Key, out var gone) ? gone : null;

    /// <summary>A text from the file, with today's names.</summary>
    public string Apply(string text) => _newNames.Count == 0 ? text : Replace(text, name => _newNames.TryGetValue(name, out string? renamed) ? renamed : name);

    private static string Stem(LockEntry entry) => entry.Name.Split('<')[0];

    private void Pair(IReadOnlyList<LockEntry> gone, IReadOnlyList<LockEntry> added, Func<LockEntry, string> likeness)
    {
        var candidates = added.ToLookup(likeness);
        foreach (var alike in gone.GroupBy(likeness).Where(alike => alike.Count() == 1 && candidates[alike.Key].Count() == 1))
        {
            var renamed = candidates[alike.Key].Single();
            _formerly[renamed.Key] = alike.Single();
            _newNames[Stem(alike.Single())] = Stem(renamed);
        }
    }
}
