namespace FuelCodegen.Storage;

/// <summary>What a transaction commits to: a database, or another transaction.</summary>
public interface IModifiable : IReadableStore
{
    /// <summary>Takes all of the changes, or throws and takes none.</summary>
    void Commit(Changes changes);
}
