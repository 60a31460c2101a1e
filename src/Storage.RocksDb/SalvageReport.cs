namespace FuelCodegen.Storage.RocksDb;

/// <summary>What came of an opening that gave up the commits beyond a break in the logs.</summary>
public sealed class SalvageReport
{
    internal SalvageReport(string problem, string setAsideFolder) => (Problem, SetAsideFolder) = (problem, setAsideFolder);

    /// <summary>The height of the last block that was kept, or null if the database now has none.</summary>
    public ulong? Height { get; internal set; }

    /// <summary>What was wrong, in words.</summary>
    public string Problem { get; }

    /// <summary>
    /// A folder inside the database's, with copies of the files that were cut or dropped. The database does not need it.
    /// </summary>
    public string SetAsideFolder { get; }

    /// <summary>The report as a line for a log.</summary>
    public override string ToString() =>
        $"Salvaged {(Height is null ? "with no height" : $"up to height {Height}")}: {Problem}. What was given up is in {SetAsideFolder}.";
}
