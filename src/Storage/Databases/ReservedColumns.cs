namespace FuelCodegen.Storage;

/// <summary>The columns that a database keeps for itself: 0, and all above <see cref="LastOfTables"/>.</summary>
internal static class ReservedColumns
{
    public const uint Metadata = 0;

    /// <summary>The highest column whose undo index, counted down from 2^31, stays clear of the tables and of staging.</summary>
    public const uint LastOfTables = (1u << 30) - 2;

    /// <summary>Where a migration holds converted rows.</summary>
    public const uint Staging = LastOfTables + 1;

    /// <summary>For each height, all that undoes it.</summary>
    public const uint UndoRecords = 1u << 31;

    public static bool Contains(uint column) => column is Metadata or > LastOfTables;

    /// <summary>A column's undos by key and height.</summary>
    public static uint UndoIndexOf(uint column) => UndoRecords - 2 - column;
}
