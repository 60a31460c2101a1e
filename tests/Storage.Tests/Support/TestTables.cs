using static FuelCodegen.Storage.TableCodec;

namespace FuelCodegen.Storage.Tests;

[Table<byte[], byte[]>(1, Raw, Raw)]
public static partial class PlainRows;

[Table<byte[], byte[]>(2, Raw, Raw)]
[Sparse(nodes: 3, metadata: 4)]
public static partial class SparseRows;

[Table<byte[], byte[]>(5, Raw, Raw)]
[Merklized(nodes: 6, metadata: 7)]
public static partial class MerklizedRows;

[Table<uint, ulong>(8, Primitive, Primitive, DefinesHeight = true)]
public static partial class Blocks;

[Table<ulong, ulong>(9, Primitive, Primitive)]
public static partial class Numbers;

[CanonicalSerializable]
public readonly partial record struct Slot(Bytes32 Contract, ulong Index);

[Table<Slot, ReadOnlyMemory<byte>>(10, TableCodec.Canonical, Raw)]
[Sparse(nodes: 11, metadata: 12, PrimaryKey = nameof(Slot.Contract))]
public static partial class Slots;

internal static class TestTables
{
    public static Schema All { get; } = new(PlainRows.Table, SparseRows.Table, MerklizedRows.Table, Blocks.Table, Numbers.Table, Slots.Table);
}
