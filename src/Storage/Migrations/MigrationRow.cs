namespace FuelCodegen.Storage;

/// <summary>How far a migration has come. It is written in the same batch as the work that it speaks of.</summary>
/// <param name="From">The older version.</param>
/// <param name="To">The newer version.</param>
/// <param name="Stage">The stage under way.</param>
/// <param name="Next">While copying, the least old key that is not yet staged.</param>
[PostcardSerializable]
internal sealed partial record MigrationRow(TableRecord From, TableRecord To, MigrationStage Stage, byte[] Next);

internal enum MigrationStage : byte
{
    /// <summary>Converted rows go to the staging column. The old table is whole, so the migration can still be given up.</summary>
    Copying,

    /// <summary>Staging holds every row, and the old table's columns are being emptied.</summary>
    Clearing,

    /// <summary>Rows move from staging into the new table.</summary>
    Filling,
}
