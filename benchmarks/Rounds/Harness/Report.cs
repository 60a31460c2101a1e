namespace FuelCodegen.Rounds;

/// <summary>Prints each race, and counts the goals.</summary>
/// <param name="output">Where the text goes.</param>
/// <param name="jitTimes">An earlier run, to which every contestant of ours is also held.</param>
internal sealed class Report(TextWriter output, Dictionary<string, double> jitTimes)
{
    private const double AheadOfTimeLimit = 1.3;

    private static readonly string[] Peers = ["memorypack", "messagepack", "hand-written"];

    private readonly List<string> misses = [];
    private int goals;

    public void Print(string name, Race race, List<Result> results)
    {
        output.WriteLine(name);
        var byName = results.ToDictionary(result => result.Name);
        foreach (var result in results)
        {
            var verdicts = race.Goals.Where(goal => goal.Contestant == result.Name).Select(goal => goal.Judge(byName)).ToList();
            if (!Peers.Contains(result.Name) && jitTimes.TryGetValue(SavedTimes.Key(name, result.Name), out double jitTime))
            {
                double ratio = result.Nanoseconds / jitTime;
                verdicts.Add(new(ratio <= AheadOfTimeLimit, $"{ratio:F2} x its JIT time, goal {AheadOfTimeLimit}"));
            }

            goals += verdicts.Count;
            misses.AddRange(verdicts.Where(verdict => !verdict.IsMet).Select(verdict => $"{name} {result.Name}: {verdict.Text}"));

            string judged = string.Join("; ", verdicts.Select(Describe));
            output.WriteLine($"  {result.Name,-16}{result.Nanoseconds,13:N1} ns {result.BytesAllocated,10:N0} B  {judged}".TrimEnd());
        }
    }

    /// <summary>True if every goal was met.</summary>
    public bool Conclude()
    {
        output.WriteLine();
        output.WriteLine($"{goals - misses.Count} of {goals} goals met.");
        misses.ForEach(miss => output.WriteLine($"  missed: {miss}"));
        return misses.Count == 0;
    }

    private static string Describe(Verdict verdict) => verdict.IsMet ? $"{verdict.Text}: met" : $"{verdict.Text}: MISSED";
}
