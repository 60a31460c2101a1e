namespace FuelCodegen.Rounds;

/// <summary>Every race. A suite adds its own from a <c>[ModuleInitializer]</c>, so no list of suites is kept anywhere.</summary>
internal static class Races
{
    private static readonly OrderedDictionary<string, Action<Race>> Entries = [];

    public static IReadOnlyDictionary<string, Action<Race>> All => Entries;

    /// <param name="name">Such as <c>rows/strings/encode</c>.</param>
    /// <param name="setUp">Builds the data and enters the contestants. It runs only if the race is chosen.</param>
    public static void Add(string name, Action<Race> setUp) => Entries.Add(name, setUp);
}
