using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen.Storage;

/// <summary>Reads and writes the rows that the library keeps for itself, which are all Postcard.</summary>
internal static class OwnRows
{
    public static bool TryGet<T>(IReadableStore store, uint column, ReadOnlySpan<byte> key, [MaybeNullWhen(false)] out T row)
    {
        bool found = store.TryGet(column, key, out var bytes);
        row = found ? Decode<T>(column, key, bytes.Span) : default;
        return found;
    }

    public static T Decode<T>(uint column, StoredRow row) => Decode<T>(column, row.Key.Span, row.Value.Span);

    public static byte[] Encode<T>(T row)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        Write(writer, row!);
        return stream.ToArray();
    }

    private static T Decode<T>(uint column, ReadOnlySpan<byte> key, ReadOnlySpan<byte> bytes)
    {
        try
        {
            using var reader = new BinaryReader(new MemoryStream(bytes.ToArray()));
            return Read<T>(reader);
        }
        catch (Exception error) when (error is IOException or FormatException or ArgumentException)
        {
            throw new StorageException(StorageErrorKind.Corrupt, $"The database's own row {Keys.Show(key)} in column {column} is corrupt. {error.Message}", error);
        }
    }

    private static void Write(BinaryWriter writer, params ReadOnlySpan<object> items)
    {
        foreach (object item in items)
        {
            switch (item)
            {
                case byte value: writer.Write(value); break;
                case int value: writer.Write7BitEncodedInt64(value); break;
                case uint value: writer.Write7BitEncodedInt64(value); break;
                case ulong value: writer.Write7BitEncodedInt64((long)value); break;
                case string value: writer.Write(value); break;
                case Bytes32 value: writer.Write(value.AsSpan()); break;
                case System.Collections.ICollection list: Write(writer, [list.Count, .. list.Cast<object>()]); break;
                case FormatRow row: Write(writer, row.Version); break;
                case HeightRow.V2 row: Write(writer, 1, row.Version, row.Height, row.IndexKinds); break;
                case HistoryRow row: Write(writer, row.Start); break;
                case TableRecord row: Write(writer, row.Name, row.Layout, row.Column, row.TreeColumns); break;
                case MigrationRow row: Write(writer, row.From, row.To, (byte)row.Stage, row.Next); break;
                case Undo.Insert row: Write(writer, 0, row.Value); break;
                case Undo.Remove: Write(writer, 1); break;
                case UndoRecord row: Write(writer, row.Columns); break;
                case ColumnUndos row: Write(writer, row.Column, row.Undos); break;
                case KeyUndo row: Write(writer, row.Key, row.Undo); break;
                case SparseNodeRow row: Write(writer, row.Height, row.Kind, row.First, row.Second); break;
                case SparseRootRow row: Write(writer, 0, row.Root); break;
                case BinaryNodeRow row: Write(writer, row.Position, row.Hash); break;
                case BinaryRootRow row: Write(writer, 0, row.Root, row.Count); break;
            }
        }
    }

    private static T Read<T>(BinaryReader reader)
    {
        return (T)(typeof(T).Name switch
        {
            nameof(FormatRow) => new FormatRow(Word()),
            nameof(HeightRow) when Word() == 1 => new HeightRow.V2(Word(), Long(), List(Word)),
            nameof(HistoryRow) => new HistoryRow(Long()),
            nameof(TableRecord) => new TableRecord(reader.ReadString(), reader.ReadString(), Word(), List(Word)),
            nameof(MigrationRow) => new MigrationRow(Read<TableRecord>(reader), Read<TableRecord>(reader), (MigrationStage)reader.ReadByte(), Bytes()),
            nameof(Undo) => Word() == 0 ? new Undo.Insert(Bytes()) : (Undo)new Undo.Remove(),
            nameof(UndoRecord) => new UndoRecord(List(() => new ColumnUndos(Word(), List(() => new KeyUndo(Bytes(), Read<Undo>(reader)))))),
            nameof(SparseNodeRow) => new SparseNodeRow(Word(), reader.ReadByte(), Hash(), Hash()),
            nameof(SparseRootRow) when Word() == 0 => new SparseRootRow.V1(Hash()),
            nameof(BinaryNodeRow) => new BinaryNodeRow(Long(), Hash()),
            nameof(BinaryRootRow) when Word() == 0 => (object)new BinaryRootRow.V1(Hash(), Long()),
            _ => throw new FormatException("Its variant is unknown."),
        });

        ulong Long() => (ulong)reader.Read7BitEncodedInt64();

        uint Word() => (uint)Long();

        Bytes32 Hash() => new(reader.ReadBytes(Bytes32.Length));

        byte[] Bytes() => [.. List(reader.ReadByte)];

        ImmutableArray<TItem> List<TItem>(Func<TItem> item) => [.. Enumerable.Range(0, (int)Word()).Select(_ => item())];
    }
}
