using FuelCodegen.GasPrice;

namespace GasPriceSimulator;

/// <summary>Posts the chain's blocks in bundles, and reports what each cost only after a lag.</summary>
internal sealed class SimulatedCommitter(Scenario scenario, SimulatedChain chain) : IDaRecordSource
{
    private const uint BlocksPerBundle = 60;
    private const double WeiPerByte = 500_000_000;

    private readonly List<DaRecord> _reported = [];
    private readonly Random _noise = new(~scenario.Seed);

    public ValueTask<IReadOnlyList<DaRecord>> GetRecordsAsync(uint height, CancellationToken cancellationToken)
    {
        for (uint posted = (uint)_reported.Count * BlocksPerBundle; posted + BlocksPerBundle + scenario.Lag <= chain.Height; posted += BlocksPerBundle)
        {
            _reported.Add(Post(posted + 1, posted + BlocksPerBundle));
        }

        return new([.. _reported.Skip((int)((height - 1) / BlocksPerBundle)).Take(10)]);
    }

    private DaRecord Post(uint first, uint last)
    {
        uint size = 0;
        for (uint height = first; height <= last; height++)
        {
            size += (uint)chain[height].Bytes;
        }

        double weiPerByte = WeiPerByte * (scenario.Spike.Contains(last) ? scenario.SpikeFactor : 1) * (0.95 + (0.1 * _noise.NextDouble()));
        return new DaRecord(first, last, size, (UInt128)(size * weiPerByte));
    }
}
