namespace FuelCodegen.Generator.Tests.Tables;

public class TableAnalyzerTests
{
    [Fact]
    public void Each_mistake_gets_one_diagnostic_and_uses_of_the_table_add_none() => TableBuild.Announced("""
        public record Unmarked(int X);
        [PostcardSerializable] public partial record Row(ulong Amount, Bytes32 Id) { public double Ratio => 1; }
        [PackedSerializable] public partial record struct Pair(Bytes32 Id, ushort Index);
        [PackedSerializable] public partial record struct Signed(int Index);
        [PackedSerializable] public partial record struct Cached(uint Index, [WireIgnore] uint Owner = 0);
        [PackedSerializable(EncodeOnly = true)] public partial record Hashed(byte[] A, byte[] B);
        public class NeedsArgument(int x) : IRowCodec<int> { public byte[] Encode(int value) => []; public int Decode(ReadOnlySpan<byte> bytes) => x; }

        [Table<uint, uint>(1, Primitive, Primitive)] public class NotPartial; // FUEL001 must be partial
        [Table<uint, uint>(2, Primitive, Primitive)] public partial class Generic<T>; // FUEL100 is generic
        public partial class Outer { [Table<uint, uint>(3, Primitive, Primitive)] private partial class Hidden; } // FUEL100 internal or public
        [Table<uint, uint>(4, Primitive, Primitive)] public partial class Changes; // FUEL100 hidden by StorageTransaction.Changes
        [Table<uint, uint>(5, Primitive, Primitive)] public partial class Taken { public int Table => 1; } // FUEL100 needs the name Table
        [Table<uint, uint>(6, Primitive, Primitive), Sparse(7, 8), Merklized(7, 8)] public partial class Both; // FUEL100 two blueprints
        [Sparse(9, 10)] public partial class NoTable; // FUEL100 has a blueprint but no

        [Table<uint, uint>(11, Primitive, Primitive), Sparse(12, 13)] public partial class First;
        [Table<uint, uint>(11, Primitive, Primitive)] public partial class Second; // FUEL101 uses column 11, as First does
        [Table<uint, uint>(13, Primitive, Primitive)] public partial class OnRoots; // FUEL101 uses column 13, as First does
        [Table<uint, uint>(14, Primitive, Primitive), Sparse(15, 15)] public partial class Itself; // FUEL101 uses column 15 twice
        [Table<uint, uint>(11, Primitive, Primitive, Database = "other")] public partial class Elsewhere;

        [Table<uint, uint>(0, Primitive, Primitive)] public partial class Zero; // FUEL102 uses column 0
        [Table<uint, uint>((1u << 30) - 2, Primitive, Primitive), Merklized(16, (1u << 30) - 1)] public partial class High; // FUEL102 uses column 1073741823

        [Table<uint, Unmarked>(20, Primitive, TableCodec.Postcard)] public partial class NoLayout; // FUEL103 mark it [PostcardSerializable]
        [Table<uint, Row>(21, Primitive, TableCodec.Canonical)] public partial class OtherLayout; // FUEL103 Row has no Canonical layout
        [Table<uint, Row>(22, Primitive, Raw)] public partial class NotBytes; // FUEL103 Raw takes
        [Table<int, uint>(23, Primitive, Primitive)] public partial class Negative; // FUEL103 cannot encode its keys
        [Table<Signed, uint>(24, Primitive, Primitive)] public partial class NegativeWithin; // FUEL103 Primitive takes
        [Table<uint, Hashed>(25, Primitive, TableCodec.Packed)] public partial class WriteOnly; // FUEL103 cannot be decoded
        [Table<uint, uint>(26, Primitive, typeof(NeedsArgument))] public partial class WrongCodec; // FUEL103 implement IRowCodec<uint>
        [Table<uint, int>(27, Primitive, typeof(NeedsArgument))] public partial class Uncreatable; // FUEL103 cannot be created
        [Table<uint, List<Unmarked>>(28, Primitive, TableCodec.Postcard)] public partial class NoLayoutWithin; // FUEL103 has no Postcard layout

        [Table<Pair, uint>(30, TableCodec.Packed, Primitive), Merklized(31, 32)] public partial class NoRootKey; // FUEL104 Postcard form of a key
        [Table<Pair, uint>(33, TableCodec.Packed, Primitive), Sparse(34, 35, PrimaryKey = "No\nSuch")] public partial class NoMember; // FUEL104 from "No\nSuch"
        [Table<uint, Row>(36, Primitive, TableCodec.Postcard), Merklized(37, 38, Leaf = nameof(Row.ToString))] public partial class MethodLeaf; // FUEL104 no such field or property
        [Table<uint, byte[]>(39, Primitive, Raw), Merklized(40, 41, Leaf = nameof(Array.Length))] public partial class ArrayLeaf; // FUEL104 no such field or property
        [Table<Cached, uint>(44, TableCodec.Packed, Primitive), Sparse(45, 46, PrimaryKey = nameof(Cached.Owner))] public partial class Unstored; // FUEL104 [WireIgnore] keeps out
        [Table<uint, uint>(42, TableCodec.Postcard, Primitive, DefinesHeight = true)] public partial class VarintHeight; // FUEL104 defines the height
        [Table<UInt128, uint>(43, Primitive, Primitive, DefinesHeight = true)] public partial class WideHeight; // FUEL104 defines the height

        [Table<ushort, uint>(50, TableCodec.Postcard, Primitive)] public partial class Varint; // FUEL105 will not iterate in order
        [Table<Row, uint>(51, TableCodec.Postcard, Primitive)] public partial class VarintWithin; // FUEL105 will not iterate in order
        [Table<Bytes32, uint>(52, TableCodec.Postcard, Primitive)] public partial class NoVarint;

        [Table<uint, uint>(60, Primitive, Primitive, Replaces = typeof(Row))] public partial class ReplacesRow; // FUEL106 which is no table
        [Table<uint, uint>(61, Primitive, Primitive, Replaces = typeof(Loop))] public partial class Loop; // FUEL106 leads back to it
        [Table<uint, uint>(62, Primitive, Primitive, Replaces = typeof(Elsewhere))] public partial class Abroad; // FUEL106 another Database

        public static class Use
        {
            public static void Write(StorageTransaction tx) => tx.NoLayout.Insert(1, new Unmarked(tx.NoRootKey.Root().GetHashCode()));
        }
        """);

    [Fact]
    public void Columns_are_checked_across_assemblies_except_between_versions_of_a_table()
    {
        var library = TableBuild.Of("""
            [Table<uint, uint>(1, Primitive, Primitive)] public partial class V1;
            [Table<uint, ulong>(1, Primitive, Primitive, Replaces = typeof(V1))] public partial class V2;
            [Table<uint, uint>(2, Primitive, Primitive)] public partial class Shared;
            [Table<uint, uint>(3, Primitive, Primitive)] internal partial class Private;
            """, "Library").Clean();

        TableBuild.Announced("""
            [Table<ulong, ulong>(1, Primitive, Primitive, Replaces = typeof(V2))] public partial class V3;
            [Table<ulong, uint>(1, Primitive, Primitive, Replaces = typeof(V2))] public partial class Fork; // FUEL101 as V3 does
            [Table<uint, uint>(2, Primitive, Primitive)] public partial class Mine; // FUEL101 as Shared of Library does
            [Table<uint, uint>(3, Primitive, Primitive)] public partial class Unrelated;
            """, library);

        var other = TableBuild.Of("[Table<uint, uint>(2, Primitive, Primitive)] public partial class Theirs;", "Other");
        var clash = Assert.Single(TableBuild.Of("", "User", library, other).Diagnostics());
        Assert.Equal("FUEL107", clash.Id);
        Assert.StartsWith("The tables Shared of Library and Theirs of Other both use column 2", clash.GetMessage(null));
    }
}
