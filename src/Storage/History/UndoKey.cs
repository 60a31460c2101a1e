namespace FuelCodegen.Storage;

/// <summary>
/// A key of the undo index: the row's key with each 00 written as 00 FF, then 00 00, then the height.
/// The bare key and height would mix up the undos of a key with those of its extensions, and sort them out of key order.
/// </summary>
internal static class UndoKey
{
    private const int Suffix = 2 + sizeof(ulong);

    public static byte[] Of(ReadOnlySpan<byte> key, ulong height) => [.. Escape(key), 0, 0, .. Keys.Of(height)];

    /// <summary>The undos of one key, from a height on.</summary>
    public static KeyRange From(ReadOnlySpan<byte> key, ulong height) => KeyRange.Between(Of(key, height), [.. Escape(key), 0, 1]);

    /// <summary>The undos of all keys in a range.</summary>
    public static KeyRange Covering(KeyRange range) => KeyRange.Between(Escape(range.Lower), range.HasUpper ? Escape(range.Upper) : null, range.Direction);

    public static (byte[] Key, ulong Height) Split(ReadOnlySpan<byte> indexKey)
    {
        if (indexKey.Length < Suffix)
        {
            throw new StorageException(StorageErrorKind.Corrupt, $"The history is corrupt: its key {Keys.Show(indexKey)} is too short to hold a height.");
        }

        var key = new List<byte>(indexKey.Length);
        for (int i = 0; i < indexKey.Length - Suffix; i += indexKey[i] == 0 ? 2 : 1)
        {
            key.Add(indexKey[i]);
        }

        return ([.. key], Keys.Number(indexKey[^sizeof(ulong)..]));
    }

    private static byte[] Escape(ReadOnlySpan<byte> key)
    {
        byte[] escaped = new byte[key.Length + key.Count((byte)0)];
        int next = 0;
        foreach (byte value in key)
        {
            escaped[next++] = value;
            if (value == 0)
            {
                escaped[next++] = byte.MaxValue;
            }
        }

        return escaped;
    }
}
