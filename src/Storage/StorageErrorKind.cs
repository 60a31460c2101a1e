namespace FuelCodegen.Storage;

/// <summary>Why a storage operation failed.</summary>
public enum StorageErrorKind
{
    /// <summary>The backing store failed for a reason that has no kind of its own.</summary>
    DatabaseError,

    /// <summary>Another owner, in this process or another, has the database open.</summary>
    Locked,

    /// <summary>The disk has no room.</summary>
    DiskFull,

    /// <summary>A file, a Merkle tree or one of the database's own rows is damaged.</summary>
    Corrupt,

    /// <summary>A table's row does not decode.</summary>
    Codec,

    /// <summary>A row that had to be there is not.</summary>
    NotFound,

    /// <summary>A row of an append-only table, or a tree that was to be initialised, is there already.</summary>
    AlreadyExists,

    /// <summary>Two sets of changes touch the same key, or the same Merkle tree.</summary>
    ConflictingChanges,

    /// <summary>A table or column is not in the database's schema.</summary>
    UnknownTable,

    /// <summary>The database was written in another format version.</summary>
    InvalidDatabaseVersion,

    /// <summary>The database holds a table in another layout than the declared one.</summary>
    LayoutMismatch,

    /// <summary>A commit inserts more than one height.</summary>
    MultipleHeightsInCommit,

    /// <summary>A commit's height is not one above the database's.</summary>
    HeightsAreNotLinked,

    /// <summary>The database has a height, and a commit has none.</summary>
    NewHeightIsNotSet,

    /// <summary>The database is at the largest height that its key can hold.</summary>
    FailedToAdvanceHeight,

    /// <summary>The history that a view or a rollback needs is not there.</summary>
    NoHistoryForRequestedHeight,
}
