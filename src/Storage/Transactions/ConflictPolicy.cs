namespace FuelCodegen.Storage;

/// <summary>What a transaction does when changes committed to it touch a key that it has changed itself.</summary>
public enum ConflictPolicy
{
    /// <summary>The incoming change wins.</summary>
    Overwrite,

    /// <summary>The whole commit is refused, even if the two changes are the same.</summary>
    Fail,
}
