namespace FuelCodegen.Storage;

/// <summary>No bytes at all, in any built-in codec: the key of a table with one row, or the value of a table that is a set.</summary>
public readonly record struct Unit
{
    /// <summary>The only value.</summary>
    public static Unit Value => default;
}
