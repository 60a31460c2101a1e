namespace FuelCodegen.Rounds;

/// <summary>What one call of a contestant costs.</summary>
internal sealed record Result(string Name, double Nanoseconds, double BytesAllocated);

internal sealed record Verdict(bool IsMet, string Text);

internal abstract record Goal(string Contestant)
{
    public abstract Verdict Judge(IReadOnlyDictionary<string, Result> results);

    public sealed record Ratio(string Contestant, double Limit, string[] Rivals) : Goal(Contestant)
    {
        public override Verdict Judge(IReadOnlyDictionary<string, Result> results)
        {
            var rival = Rivals.Select(name => results[name]).OrderBy(result => result.Nanoseconds).First();
            double ratio = results[Contestant].Nanoseconds / rival.Nanoseconds;
            return new(ratio <= Limit, $"{ratio:F2} x {rival.Name}, goal {Limit}");
        }
    }

    public sealed record NoAllocation(string Contestant) : Goal(Contestant)
    {
        public override Verdict Judge(IReadOnlyDictionary<string, Result> results) =>
            new(results[Contestant].BytesAllocated == 0, "goal 0 B");
    }
}
