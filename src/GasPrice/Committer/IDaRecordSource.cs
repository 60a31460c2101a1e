namespace FuelCodegen.GasPrice;

/// <summary>Lists what posting blocks has cost. The service has a client for the block committer's HTTP API; register one of these to replace it.</summary>
public interface IDaRecordSource
{
    /// <summary>
    /// One page of records: the earliest whose last height is at least <paramref name="height"/>, or none.
    /// The service drops repeats and bad records, and backs off when this throws.
    /// </summary>
    ValueTask<IReadOnlyList<DaRecord>> GetRecordsAsync(uint height, CancellationToken cancellationToken);
}
