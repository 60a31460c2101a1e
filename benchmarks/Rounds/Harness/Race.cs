namespace FuelCodegen.Rounds;

/// <summary>Contestants that do the same job, and the goals that they are held to.</summary>
internal sealed class Race
{
    private readonly OrderedDictionary<string, Action> contestants = [];
    private readonly List<Goal> goals = [];

    /// <summary>Store a contestant's result here, or the compiler may build it on the stack or not at all.</summary>
    public static object? Sink { get; set; }

    public IReadOnlyDictionary<string, Action> Contestants => contestants;

    public IReadOnlyList<Goal> Goals => goals;

    /// <summary>Stops the run if a contestant gives a wrong result, since its time would mean nothing.</summary>
    public static void Require(bool condition, string what)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"It is not true that {what}.");
        }
    }

    public void Add(string name, Action run) => contestants.Add(name, run);

    public void Include(Race other)
    {
        foreach (var (name, run) in other.contestants)
        {
            Add(name, run);
        }

        goals.AddRange(other.goals);
    }

    /// <summary>The goal that a contestant takes at most so many times as long as the fastest of its rivals.</summary>
    public void AtMost(string name, double times, params string[] rivals) => goals.Add(new Goal.Ratio(name, times, rivals));

    public void AllocatesNothing(string name) => goals.Add(new Goal.NoAllocation(name));
}
