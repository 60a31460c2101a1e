using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.InteropServices;
using static FuelCodegen.Storage.RocksDb.Native;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// An open RocksDB and its column families. Column n is the family col-n, made when it is first written.
/// Its callers see to it that nothing uses it after <see cref="Dispose"/>, and that writes take turns.
/// </summary>
internal sealed class Connection : IDisposable
{
    private readonly ConcurrentDictionary<uint, nint> _columns = [];
    private readonly List<nint> _families = [];
    private readonly nint _options;
    private readonly nint _writeOptions;
    private readonly MarkFile _mark;

    public Connection(string path, RocksDbOptions options)
    {
        Path = path;
        _options = CreateOptions(options);
        string[] names = ListFamilies();
        nint[] nativeNames = [.. names.Select(Marshal.StringToCoTaskMemUTF8)];
        nint[] families = new nint[names.Length];
        nint error = 0;
        Handle = rocksdb_open_column_families(_options, Utf8(path), names.Length, nativeNames, [.. names.Select(_ => _options)], families, ref error);
        Array.ForEach(nativeNames, Marshal.FreeCoTaskMem);
        if (error != 0)
        {
            rocksdb_options_destroy(_options);
            RocksDbErrors.Check(path, error);
        }

        _families.AddRange(families);
        foreach (var (name, family) in names.Zip(families))
        {
            if (uint.TryParse(name.Split('-')[^1], CultureInfo.InvariantCulture, out uint column) && name == NameOf(column))
            {
                _columns[column] = family;
            }
        }

        _writeOptions = rocksdb_writeoptions_create();
        rocksdb_writeoptions_set_sync(_writeOptions, Convert.ToByte(options.Durable));
        try
        {
            _mark = new MarkFile(path, rocksdb_get_latest_sequence_number(Handle), options.Durable);
        }
        catch
        {
            Release();
            throw;
        }
    }

    public string Path { get; }

    public nint Handle { get; }

    public bool TryGetFamily(uint column, out nint family) => _columns.TryGetValue(column, out family);

    public void Write(ReadOnlySpan<Changes> sets)
    {
        nint batch = rocksdb_writebatch_create();
        try
        {
            foreach (var changes in sets)
            {
                foreach (uint column in changes.Columns)
                {
                    Add(batch, TryGetFamily(column, out nint family) ? family : CreateFamily(column), changes.In(column));
                }
            }

            nint error = 0;
            rocksdb_write(Handle, _writeOptions, batch, ref error);
            RocksDbErrors.Check(Path, error);
            _mark.Acknowledge(rocksdb_get_latest_sequence_number(Handle));
        }
        finally
        {
            rocksdb_writebatch_destroy(batch);
        }
    }

    public void Dispose()
    {
        // If this fails, as on a full disk, the commits stay in the log and the next opening replays them.
        bool flushed = TryFlush();
        Release();
        if (flushed)
        {
            _mark.MarkFlushed();
        }

        _mark.Dispose();
    }

    private static string NameOf(uint column) => string.Create(CultureInfo.InvariantCulture, $"col-{column}");

    private static void Add(nint batch, nint family, IEnumerable<Change> changes)
    {
        foreach (var change in changes)
        {
            ReadOnlySpan<byte> key = change.Key.Span, value = change.Value.Span;
            if (change.IsRemoval)
            {
                rocksdb_writebatch_delete_cf(batch, family, ref key.Start(), (nuint)key.Length);
            }
            else
            {
                rocksdb_writebatch_put_cf(batch, family, ref key.Start(), (nuint)key.Length, ref value.Start(), (nuint)value.Length);
            }
        }
    }

    private static nint CreateOptions(RocksDbOptions settings)
    {
        nint options = rocksdb_options_create();
        rocksdb_options_set_create_if_missing(options, Convert.ToByte(settings.CreateIfMissing));
        rocksdb_options_set_db_write_buffer_size(options, (nuint)settings.WriteBufferSize);
        rocksdb_options_set_max_total_wal_size(options, settings.MaxLogSize);
        rocksdb_options_set_max_open_files(options, 512);
        rocksdb_options_set_compression(options, Lz4Compression);
        rocksdb_options_set_max_manifest_file_size(options, 4 << 20);

        // These two bound LOG, RocksDB's account of its work, which holds no data.
        rocksdb_options_set_max_log_file_size(options, 1 << 20);
        rocksdb_options_set_keep_log_file_num(options, 4);

        // The logs have been surveyed and cut back to whole commits, so any fault that RocksDB still meets must be an error.
        rocksdb_options_set_wal_recovery_mode(options, TolerateCorruptedTailRecords);

        // Table files then end between two commits, so that a log can be given up from any commit on.
        rocksdb_options_set_atomic_flush(options, 1);

        // The options take over the filter, and keep references of their own to the rest.
        nint table = rocksdb_block_based_options_create();
        nint cache = rocksdb_cache_create_lru((nuint)settings.CacheSize);
        rocksdb_block_based_options_set_block_cache(table, cache);
        rocksdb_block_based_options_set_filter_policy(table, rocksdb_filterpolicy_create_bloom_full(bitsPerKey: 10));
        rocksdb_options_set_block_based_table_factory(options, table);
        rocksdb_cache_destroy(cache);
        rocksdb_block_based_options_destroy(table);
        return options;
    }

    // If the families cannot be listed, the database is new, or opening it will say what is wrong.
    private string[] ListFamilies()
    {
        nint error = 0;
        nint list = rocksdb_list_column_families(_options, Utf8(Path), out nuint count, ref error);
        string[] names = [.. Enumerable.Range(0, (int)count).Select(index => Marshal.PtrToStringUTF8(Marshal.ReadIntPtr(list, index * nint.Size))!)];
        rocksdb_list_column_families_destroy(list, count);
        rocksdb_free(error);
        return names is [] ? ["default"] : names;
    }

    private void Release()
    {
        _families.ForEach(rocksdb_column_family_handle_destroy);
        rocksdb_close(Handle);
        rocksdb_writeoptions_destroy(_writeOptions);
        rocksdb_options_destroy(_options);
    }

    private bool TryFlush()
    {
        nint error = 0;
        nint options = rocksdb_flushoptions_create();

        // No write will follow, so there is no reason to wait for compaction to make room for one.
        rocksdb_flushoptions_set_allow_write_stall(options, 1);
        rocksdb_flush_cfs(Handle, options, [.. _families], _families.Count, ref error);
        rocksdb_flushoptions_destroy(options);
        rocksdb_free(error);
        return error == 0;
    }

    private nint CreateFamily(uint column)
    {
        nint error = 0;
        nint family = rocksdb_create_column_family(Handle, _options, Utf8(NameOf(column)), ref error);
        RocksDbErrors.Check(Path, error);
        _families.Add(family);
        return _columns[column] = family;
    }
}
