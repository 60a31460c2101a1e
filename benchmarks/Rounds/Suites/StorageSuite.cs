using System.Runtime.CompilerServices;
using FuelCodegen.Storage;
using FuelCodegen.Storage.RocksDb;
using RocksDbSharp;

namespace FuelCodegen.Rounds;

/// <summary>
/// What the lower bound of acknowledged commits adds to a durable one: the store beside RocksDB's own synced write of the same row.
/// </summary>
internal static class StorageSuite
{
    [ModuleInitializer]
    internal static void Register() => Races.Add("storage/durable-commit", RaceCommit);

    private static void RaceCommit(Race race)
    {
        var folder = Directory.CreateTempSubdirectory("fuel-storage-");
        var store = RocksDbStore.Open(Path.Combine(folder.FullName, "store"));
        var raw = RocksDb.Open(new DbOptions().SetCreateIfMissing(), Path.Combine(folder.FullName, "raw"), []);
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            store.Dispose();
            raw.Dispose();
            folder.Delete(recursive: true);
        };

        byte[] key = new byte[34], value = new byte[100];
        var changes = new Changes();
        changes.Insert(column: 1, key, value);
        var family = raw.CreateColumnFamily(new ColumnFamilyOptions(), "col-1");
        var synced = new WriteOptions().SetSync(true);

        race.Add("store", () => store.Write(changes));
        race.Add("rocksdb", () => raw.Put(key, value, family, synced));
        race.AtMost("store", 1.1, "rocksdb");
    }
}
