using System.Collections.Concurrent;
using System.Globalization;
using RocksDbSharp;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>An open RocksDB and its column families. Column n is the family col-n, made when it is first written.</summary>
internal sealed class Connection
{
    private const string FamilyPrefix = "col-";

    private readonly ConcurrentDictionary<uint, ColumnFamilyHandle> _families = [];
    private readonly ColumnFamilyOptions _familyOptions;

    public Connection(string path, RocksDbOptions options)
    {
        Path = path;
        _familyOptions = new ColumnFamilyOptions()
            .SetCompression(Compression.Lz4)
            .SetBlockBasedTableFactory(new BlockBasedTableOptions()
                .SetBlockCache(Cache.CreateLru(options.CacheSize))
                .SetFilterPolicy(BloomFilterPolicy.Create(10, use_block_based_builder: false)));

        // RocksDB's own default stops at damage anywhere in the log, and silently drops the acknowledged commits after it.
        var databaseOptions = new DbOptions()
            .SetWalRecoveryMode(Recovery.TolerateCorruptedTailRecords)
            .SetCreateIfMissing(options.CreateIfMissing)
            .SetDbWriteBufferSize(options.WriteBufferSize)
            .SetMaxTotalWalSize(2 * options.WriteBufferSize)
            .SetMaxOpenFiles(512)
            .SetKeepLogFileNum(4);

        // If the families cannot be listed, the database is new, or opening it will say what is wrong.
        string[] names = RocksDbSharp.RocksDb.TryListColumnFamilies(databaseOptions, path, out string[] listed) ? listed : [];
        var families = new ColumnFamilies(_familyOptions);
        foreach (string name in names.Where(name => name != ColumnFamilies.DefaultName))
        {
            families.Add(name, _familyOptions);
        }

        Native = RocksDbSharp.RocksDb.Open(databaseOptions, path, families);
        foreach (string name in names.Where(name => name.StartsWith(FamilyPrefix, StringComparison.Ordinal)))
        {
            if (uint.TryParse(name.AsSpan(FamilyPrefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out uint column))
            {
                _families[column] = Native.GetColumnFamily(name);
            }
        }
    }

    public string Path { get; }

    public RocksDbSharp.RocksDb Native { get; }

    public ColumnFamilyHandle? Find(uint column) => _families.TryGetValue(column, out var family) ? family : null;

    /// <summary>For the one writer only.</summary>
    public ColumnFamilyHandle FindOrCreate(uint column) =>
        Find(column) ?? (_families[column] = Native.CreateColumnFamily(_familyOptions, FamilyPrefix + column.ToString(CultureInfo.InvariantCulture)));
}
