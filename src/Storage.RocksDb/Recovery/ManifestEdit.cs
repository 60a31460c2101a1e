namespace FuelCodegen.Storage.RocksDb;

/// <summary>A record of the manifest, with the fields that bear on recovery. RocksDB calls it a version edit.</summary>
internal sealed class ManifestEdit
{
    // RocksDB sets this bit in the tags that it has added since version 6, and gives each such field a length.
    private const ulong Skippable = 1 << 13;
    private const ulong EndOfFields = 1;

    public ManifestEdit(ReadOnlySpan<byte> record)
    {
        for (var fields = new FieldReader(record); fields.HasMore;)
        {
            Read((Tag)fields.Number(), ref fields);
        }
    }

    private enum Tag : ulong
    {
        Comparator = 1,
        Log = 2,
        NextFile = 3,
        LastSequence = 4,
        RemovedTable = 6,
        PreviousLog = 9,
        OldestLog = 10,
        AddedTable = 103,
        Family = 200,
        AddedFamily = 201,
        HighestFamily = 203,
        EditsToCome = 300,
        SyncedLog = Skippable + 7,
    }

    public ulong Family { get; private set; }

    /// <summary>The family needs no log before this one.</summary>
    public ulong? Log { get; private set; }

    /// <summary>No family needs a log before this one.</summary>
    public ulong OldestLog { get; private set; }

    public ulong LastSequence { get; private set; }

    /// <summary>False for the edits that open a manifest by restating the one before it.</summary>
    public bool HasNextFile { get; private set; }

    /// <summary>How many more edits must follow for this one to count.</summary>
    public ulong EditsToCome { get; private set; }

    public (ulong Number, long Length)? SyncedLog { get; private set; }

    public List<ulong> AddedTables { get; } = [];

    public List<ulong> RemovedTables { get; } = [];

    private static ulong ReadTable(ref FieldReader fields)
    {
        fields.Number(); // level
        ulong number = fields.Number();
        fields.Number(); // size
        fields.Bytes(); // lowest key
        fields.Bytes(); // highest key
        fields.Number(); // lowest sequence number
        fields.Number(); // highest sequence number
        while (fields.Number() != EndOfFields)
        {
            fields.Bytes();
        }

        return number;
    }

    private static (ulong Number, long Length)? ReadSyncedLog(FieldReader fields)
    {
        ulong number = fields.Number();
        return fields.Number() == EndOfFields ? null : (number, (long)fields.Number());
    }

    private void Read(Tag tag, ref FieldReader fields)
    {
        switch (tag)
        {
            case Tag.Family:
                Family = fields.Number();
                break;
            case Tag.Log:
                Log = fields.Number();
                break;
            case Tag.OldestLog:
                OldestLog = fields.Number();
                break;
            case Tag.LastSequence:
                LastSequence = fields.Number();
                break;
            case Tag.EditsToCome:
                EditsToCome = fields.Number();
                break;
            case Tag.SyncedLog:
                SyncedLog = ReadSyncedLog(new FieldReader(fields.Bytes()));
                break;
            case Tag.AddedTable:
                AddedTables.Add(ReadTable(ref fields));
                break;
            case Tag.RemovedTable:
                fields.Number(); // level
                RemovedTables.Add(fields.Number());
                break;
            case Tag.NextFile or Tag.PreviousLog or Tag.HighestFamily:
                HasNextFile |= tag == Tag.NextFile;
                fields.Number();
                break;
            case Tag.Comparator or Tag.AddedFamily:
            case var _ when ((ulong)tag & Skippable) != 0:
                fields.Bytes();
                break;
            default:
                throw FieldReader.Unknown((ulong)tag);
        }
    }
}
