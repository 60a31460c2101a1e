using System.Runtime.InteropServices;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// The part of RocksDB's C interface that the store uses, in the native library that the RocksDB package ships.
/// The package's own binding is emitted at run time, which rules out Native AOT and adds half a second to every start.
/// </summary>
internal static class Native
{
    public const int Lz4Compression = 4;
    public const int TolerateCorruptedTailRecords = 0;
    public const string Library = "rocksdb";

    static Native() => NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, NativeLoader.Resolve);

    public static byte[] Copy(nint bytes, nuint length)
    {
        byte[] copy = GC.AllocateUninitializedArray<byte>(checked((int)length));
        if (length > 0)
        {
            Marshal.Copy(bytes, copy, 0, copy.Length);
        }

        return copy;
    }

    public static byte[] Utf8(string text) => System.Text.Encoding.UTF8.GetBytes(text + '\0');

    /// <summary>The first byte of a span, to pass beside its length.</summary>
    public static ref byte Start(this ReadOnlySpan<byte> bytes) => ref MemoryMarshal.GetReference(bytes);

    [DllImport(Library)] public static extern void rocksdb_free(nint memory);

    [DllImport(Library)] public static extern nint rocksdb_options_create();
    [DllImport(Library)] public static extern void rocksdb_options_destroy(nint options);
    [DllImport(Library)] public static extern void rocksdb_options_set_create_if_missing(nint options, byte value);
    [DllImport(Library)] public static extern void rocksdb_options_set_wal_recovery_mode(nint options, int mode);
    [DllImport(Library)] public static extern void rocksdb_options_set_atomic_flush(nint options, byte value);
    [DllImport(Library)] public static extern void rocksdb_options_set_max_log_file_size(nint options, nuint size);
    [DllImport(Library)] public static extern void rocksdb_options_set_max_manifest_file_size(nint options, nuint size);
    [DllImport(Library)] public static extern void rocksdb_options_set_db_write_buffer_size(nint options, nuint size);
    [DllImport(Library)] public static extern void rocksdb_options_set_max_total_wal_size(nint options, ulong size);
    [DllImport(Library)] public static extern void rocksdb_options_set_max_open_files(nint options, int count);
    [DllImport(Library)] public static extern void rocksdb_options_set_keep_log_file_num(nint options, nuint count);
    [DllImport(Library)] public static extern void rocksdb_options_set_compression(nint options, int compression);
    [DllImport(Library)] public static extern void rocksdb_options_set_block_based_table_factory(nint options, nint table);
    [DllImport(Library)] public static extern nint rocksdb_block_based_options_create();
    [DllImport(Library)] public static extern void rocksdb_block_based_options_destroy(nint table);
    [DllImport(Library)] public static extern void rocksdb_block_based_options_set_block_cache(nint table, nint cache);
    [DllImport(Library)] public static extern void rocksdb_block_based_options_set_filter_policy(nint table, nint policy);
    [DllImport(Library)] public static extern nint rocksdb_filterpolicy_create_bloom_full(double bitsPerKey);
    [DllImport(Library)] public static extern nint rocksdb_cache_create_lru(nuint capacity);
    [DllImport(Library)] public static extern void rocksdb_cache_destroy(nint cache);

    [DllImport(Library)] public static extern nint rocksdb_list_column_families(nint options, byte[] path, out nuint count, ref nint error);
    [DllImport(Library)] public static extern void rocksdb_list_column_families_destroy(nint names, nuint count);
    [DllImport(Library)] public static extern nint rocksdb_open_column_families(nint options, byte[] path, int count, nint[] names, nint[] familyOptions, [Out] nint[] families, ref nint error);
    [DllImport(Library)] public static extern nint rocksdb_create_column_family(nint database, nint options, byte[] name, ref nint error);
    [DllImport(Library)] public static extern void rocksdb_column_family_handle_destroy(nint family);
    [DllImport(Library)] public static extern void rocksdb_close(nint database);
    [DllImport(Library)] public static extern ulong rocksdb_get_latest_sequence_number(nint database);

    [DllImport(Library)] public static extern nint rocksdb_create_snapshot(nint database);
    [DllImport(Library)] public static extern void rocksdb_release_snapshot(nint database, nint snapshot);
    [DllImport(Library)] public static extern nint rocksdb_readoptions_create();
    [DllImport(Library)] public static extern void rocksdb_readoptions_destroy(nint options);
    [DllImport(Library)] public static extern void rocksdb_readoptions_set_snapshot(nint options, nint snapshot);
    [DllImport(Library)] public static extern void rocksdb_readoptions_set_iterate_lower_bound(nint options, nint key, nuint length);
    [DllImport(Library)] public static extern void rocksdb_readoptions_set_iterate_upper_bound(nint options, nint key, nuint length);
    [DllImport(Library)] public static extern nint rocksdb_get_pinned_cf(nint database, nint options, nint family, ref byte key, nuint length, ref nint error);
    [DllImport(Library)] public static extern nint rocksdb_pinnableslice_value(nint slice, out nuint length);
    [DllImport(Library)] public static extern void rocksdb_pinnableslice_destroy(nint slice);

    [DllImport(Library)] public static extern nint rocksdb_create_iterator_cf(nint database, nint options, nint family);
    [DllImport(Library)] public static extern void rocksdb_iter_destroy(nint iterator);
    [DllImport(Library)] public static extern void rocksdb_iter_seek_to_first(nint iterator);
    [DllImport(Library)] public static extern void rocksdb_iter_seek_to_last(nint iterator);
    [DllImport(Library)] public static extern void rocksdb_iter_next(nint iterator);
    [DllImport(Library)] public static extern void rocksdb_iter_prev(nint iterator);
    [DllImport(Library)] public static extern byte rocksdb_iter_valid(nint iterator);
    [DllImport(Library)] public static extern nint rocksdb_iter_key(nint iterator, out nuint length);
    [DllImport(Library)] public static extern nint rocksdb_iter_value(nint iterator, out nuint length);
    [DllImport(Library)] public static extern void rocksdb_iter_get_error(nint iterator, ref nint error);

    [DllImport(Library)] public static extern nint rocksdb_writeoptions_create();
    [DllImport(Library)] public static extern void rocksdb_writeoptions_destroy(nint options);
    [DllImport(Library)] public static extern void rocksdb_writeoptions_set_sync(nint options, byte value);
    [DllImport(Library)] public static extern nint rocksdb_writebatch_create();
    [DllImport(Library)] public static extern void rocksdb_writebatch_destroy(nint batch);
    [DllImport(Library)] public static extern void rocksdb_writebatch_put_cf(nint batch, nint family, ref byte key, nuint keyLength, ref byte value, nuint valueLength);
    [DllImport(Library)] public static extern void rocksdb_writebatch_delete_cf(nint batch, nint family, ref byte key, nuint length);
    [DllImport(Library)] public static extern void rocksdb_write(nint database, nint options, nint batch, ref nint error);

    [DllImport(Library)] public static extern nint rocksdb_flushoptions_create();
    [DllImport(Library)] public static extern void rocksdb_flushoptions_destroy(nint options);
    [DllImport(Library)] public static extern void rocksdb_flushoptions_set_allow_write_stall(nint options, byte value);
    [DllImport(Library)] public static extern void rocksdb_flush_cfs(nint database, nint options, nint[] families, int count, ref nint error);
}
