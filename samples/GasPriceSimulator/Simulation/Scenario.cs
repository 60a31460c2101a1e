namespace GasPriceSimulator;

/// <summary>What happens to the made-up chain, which makes one block a second.</summary>
/// <param name="Blocks">The length of the run.</param>
/// <param name="Lag">The blocks that pass between a bundle's end and the committer's report of its cost.</param>
/// <param name="SpikeFactor">How many times dearer posting is during the spike.</param>
/// <param name="Seed">Seeds the noise in demand and cost.</param>
internal sealed record Scenario(uint Blocks = 7200, uint Lag = 300, uint SpikeFactor = 3, int Seed = 1)
{
    public Period Spike => new(Blocks * 25 / 100, Blocks * 35 / 100);

    public Period Quiet => new(Blocks * 65 / 100, Blocks * 75 / 100);
}

internal readonly record struct Period(uint From, uint To)
{
    public bool Contains(uint height) => height >= From && height < To;
}
