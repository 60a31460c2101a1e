namespace FuelCodegen.Merkle;

/// <summary>A leaf's place in a sparse tree: 256 bits, read from the top bit of the first byte, with 0 to the left.</summary>
public readonly record struct SparseKey
{
    internal const int Bits = 256;

    private readonly Bytes32 _path;

    private SparseKey(Bytes32 path) => _path = path;

    /// <summary>The 256 bits.</summary>
    public Bytes32 Path => _path;

    /// <summary>The place of a key: its SHA-256. This is how Fuel places keys.</summary>
    public static SparseKey Hash(ReadOnlySpan<byte> key) => new(Hashes.Of(key));

    /// <summary>A place given as it is. Whoever can choose paths can make the tree 256 levels deep.</summary>
    public static SparseKey FromPath(Bytes32 path) => new(path);

    internal bool GoesRight(int depth) => (_path.AsSpan()[depth >> 3] & (0x80 >> (depth & 7))) != 0;
}
