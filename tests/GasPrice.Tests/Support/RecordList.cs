namespace FuelCodegen.GasPrice.Tests;

/// <summary>Records listed as a committer lists them: ten at a time, by rising first height.</summary>
internal sealed class RecordList(params IEnumerable<DaRecord> records) : List<DaRecord>(records), IDaRecordSource
{
    /// <summary>A record of ten blocks: the first ten for 0, the next ten for 1.</summary>
    public static DaRecord Tenth(int index) => new(((uint)index * 10) + 1, ((uint)index * 10) + 10, 10_000, 40_000_000 + ((uint)index % 3 * 25_000_000));

    public static IEnumerable<DaRecord> Tenths(int count) => Enumerable.Range(0, count).Select(Tenth);

    public IEnumerable<DaRecord> Page(uint height, int limit) => this.Where(record => record.LastHeight >= height).OrderBy(record => record.FirstHeight).Take(limit);

    public ValueTask<IReadOnlyList<DaRecord>> GetRecordsAsync(uint height, CancellationToken cancellationToken) => new([.. Page(height, 10)]);
}
