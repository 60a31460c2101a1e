namespace FuelCodegen.Storage;

/// <summary>How a database is opened.</summary>
public sealed record DatabaseOptions
{
    /// <summary>How much history commits keep. By default, none.</summary>
    public RewindPolicy Rewind { get; init; }

    /// <summary>Migrations to run on opening, each only if the database holds its table in the older layout.</summary>
    public IReadOnlyList<Migration> Migrations { get; init; } = [];
}
