using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen.Storage;

/// <summary>Reads and writes the rows that the library keeps for itself, which are all Postcard.</summary>
internal static class OwnRows
{
    // An undo record is as large as all that its block overwrote, which the usual limit on a value must not cap.
    private static readonly EncodeOptions Writing = new() { MaxSize = Array.MaxLength };
    private static readonly DecodeOptions Reading = new() { MaxSize = Array.MaxLength };

    public static byte[] Encode<T>(T row)
        where T : IPostcard<T> => Postcard.Encode(row, Writing);

    public static bool TryGet<T>(IReadableStore store, uint column, ReadOnlySpan<byte> key, [MaybeNullWhen(false)] out T row)
        where T : IPostcard<T>
    {
        bool found = store.TryGet(column, key, out var bytes);
        row = found ? Decode<T>(column, key, bytes.Span) : default;
        return found;
    }

    public static T Decode<T>(uint column, StoredRow row)
        where T : IPostcard<T> => Decode<T>(column, row.Key.Span, row.Value.Span);

    private static T Decode<T>(uint column, ReadOnlySpan<byte> key, ReadOnlySpan<byte> bytes)
        where T : IPostcard<T> => Postcard.TryDecode<T>(bytes, out var row, out DecodeException? error, Reading)
            ? row
            : throw new StorageException(StorageErrorKind.Corrupt, $"The database's own row {Keys.Show(key)} in column {column} is corrupt. {error.Message}", error);
}
