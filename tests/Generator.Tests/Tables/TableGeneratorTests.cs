using System.Reflection;
using FuelCodegen.Analyzers.Lock;
using FuelCodegen.Generator.Tables;
using FuelCodegen.Storage;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Tests.Tables;

public class TableGeneratorTests
{
    private const string Types = """
        public enum Colour : byte { Red, Green = 5 }
        [PackedSerializable] public partial record struct Key(Bytes32 Owner, [PackedAs("uint24")] uint Index);
        [CanonicalSerializable(Prefix = 7), PostcardSerializable]
        public abstract partial record Shape
        {
            [Variant(3)] public sealed partial record Group(Shape[] Members, [WireIgnore] int Cache = 0) : Shape;
            [Variant(0)] public sealed partial record Dot(Colour Colour, long? Depth, [WireLength(8)] byte[] Mark, string Label, bool Shown) : Shape;
        }
        [PostcardSerializable] public partial record Extras(Dictionary<string, double> Weights, char Initial);
        """;

    private const string Tables = """
        [Table<Key, Shape>(1, TableCodec.Packed, TableCodec.Postcard), Sparse(2, 3, PrimaryKey = nameof(Key.Owner))] public static partial class Shapes;
        [Table<uint, Shape.Group>(4, Primitive, TableCodec.Canonical, DefinesHeight = true), Merklized(5, 6)] public static partial class Groups;
        [Table<Unit, List<Extras>>(7, Raw, TableCodec.Postcard)] public static partial class Settings;
        """;

    // Databases hold these texts. If one changes, every database that has such a table stops opening.
    private static readonly string[] Layouts =
    [
        "key Packed {Owner: bytes32, Index: u32 as uint24}; value Postcard (tag 0 Dot {Colour: enum u8(Red = 0, Green = 5), Depth: option<i64>, Mark: array8<u8>, Label: string, Shown: bool}"
            + " | tag 3 Group {Members: list<outer2>}); blueprint Sparse in columns 2 and 3; primary key Owner: Raw bytes32",
        "key Primitive u32; value Canonical prefix 7 tag 3 Group {Members: list<(prefix 7 tag 0 Dot {Colour: enum u8(Red = 0, Green = 5), Depth: option<i64>, Mark: array8<u8>, Label: string, Shown: bool}"
            + " | outer2)>}; height from the key; blueprint Merklized in columns 5 and 6",
        "key unit; value Postcard list<{Weights: map<string, f64>, Initial: char}>",
    ];

    [Fact]
    public void A_layout_spells_out_every_nested_type_and_is_the_same_from_another_assembly()
    {
        foreach (var build in new[] { TableBuild.Of(Types + Tables), TableBuild.Of(Tables, "User", TableBuild.Of(Types, "Library")) })
        {
            var assembly = build.Load();

            Assert.Equal(Layouts, "Shapes Groups Settings".Split(' ').Select(name => ((Table)assembly.GetType(name)!.GetProperty("Table")!.GetValue(null)!).Layout));
        }
    }

    [Theory]
    [InlineData("enum Row : byte { Paid, Pending }", "Row", "enum u8(Paid = 0, Pending = 1)")]
    [InlineData("enum Row : byte { Pending, Paid }", "Row?[]", "list<option<enum u8(Pending = 0, Paid = 1)>>")]
    [InlineData("[Flags] enum Row : ulong { Top = 1ul << 63, Same = 1, Low = 1 }", "Row", "flags u64(Low = 1, Same = 1, Top = 9223372036854775808)")]
    [InlineData("class Outer<T> { public enum Row : byte { Only } }", "Dictionary<byte, Outer<int>.Row>", "map<u8, enum u8(Only = 0)>")]
    [InlineData(
        "[PostcardSerializable] abstract partial record Row { [Variant(1)] public sealed partial record Credit : Row; [Variant(0)] public sealed partial record Debit : Row; }",
        "Row",
        "(tag 0 Debit {} | tag 1 Credit {})")]
    [InlineData(
        "[PostcardSerializable] abstract partial record Moved; [Variant(1)] sealed partial record Credit : Moved; [Variant(0)] sealed partial record Debit : Moved;",
        "Moved",
        "(tag 0 Debit {} | tag 1 Credit {})")]
    [InlineData(
        """
        partial class Outer
        {
            [PostcardSerializable] public abstract partial record Row;
            public partial class Coin { [Variant(0)] public sealed partial record V1 : Row; }
            public partial class Message { [Variant(1)] public sealed partial record V1 : Row; }
        }
        """,
        "Outer.Row",
        "(tag 0 Coin.V1 {} | tag 1 Message.V1 {})")]
    public void A_layout_names_enum_values_and_variants_so_that_swapping_two_changes_it(string types, string row, string layout) =>
        Assert.Equal($"key unit; value Postcard {layout}", LayoutOf(types, row));

    [Fact]
    public void A_layout_spells_out_an_optional_struct() => Assert.Equal(
        "key unit; value Postcard {At: option<{X: u32, Y: u8}>}",
        LayoutOf("[PostcardSerializable] partial record struct Point(uint X, byte Y); [PostcardSerializable] partial record Row(Point? At);", "Row"));

    [Fact]
    public void The_lock_records_a_table_in_the_words_of_the_database()
    {
        var tables = LockSources.Read(TableBuild.Of(Types + Tables).Output, default).Where(entry => entry.Kind == "table").ToList();

        Assert.Equal(["(column): 1", "(column): 4", "(column): 7"], tables.Select(table => table.Lines[0].Text));
        Assert.Equal(Layouts, tables.Select(table => string.Join("; ", table.Lines.Skip(1).Select(line => $"{line.Name[1..^1]} {line.Layout}"))));
    }

    [Fact]
    public Task The_generated_code_reads_well() => VerifyXunit.Verifier.Verify(TableBuild.Of("""
        namespace Demo;

        [Table<Bytes32, ulong>(1, Raw, Primitive)] internal static partial class OldScores;
        [Table<Bytes32, ulong[]>(1, Raw, TableCodec.Postcard, Replaces = typeof(OldScores)), Sparse(2, 3)] public static partial class Scores;
        """).Clean().Generated.Last().SourceText.ToString(), "cs").UseDirectory("../Snapshots").UseFileName("Table");

    [Fact]
    public void Awkward_declarations_compile_without_a_warning() => TableBuild.Of("""
        namespace @event.System
        {
            [PostcardSerializable] internal partial record struct Secret(Bytes32 @class);
            [Obsolete] [PostcardSerializable] public partial record Old(ulong X);
            public struct Own : IRowCodec<(int A, string B)> { public byte[] Encode((int A, string B) value) => []; public (int A, string B) Decode(ReadOnlySpan<byte> bytes) => (0, ""); }
            public class storeAccessors;

            [Table<Secret, string>(1, TableCodec.Postcard, TableCodec.Postcard), Sparse(2, 3, PrimaryKey = nameof(Secret.@class))] public sealed partial class @lock;
            [Table<Unit, Unit>(4, Raw, Raw)] public partial record @store;
            [Table<byte, (int, string)>(5, Primitive, typeof(Own))] public partial class Tuples;
            [Obsolete] [Table<byte, Old>(6, Primitive, TableCodec.Postcard), Merklized(7, 8, Leaf = nameof(Old.X))] public partial class Older;

            public partial struct Chain { [Table<byte, byte[]>(9, Primitive, Raw)] public partial class Rows; }
            [Table<byte, byte[]>(9, Primitive, TableCodec.Postcard, Replaces = typeof(Chain.Rows))] public partial class ROWS { public static int Migration => 0; }

            internal static class Use
            {
                public static Bytes32 Write(StorageTransaction tx, Database database)
                {
                    tx.store.Insert(default, default);
                    tx.Rows.Insert(1, database.ROWS[1]);
                    return tx.@lock.Root(default);
                }
            }
        }
        """).Clean();

    [Fact]
    public void A_table_is_regenerated_only_when_its_layout_changes()
    {
        var input = TableBuild.Compile(Types, Tables, "class Unrelated;");
        var driver = new Build(input).Driver;

        Assert.Equal([false, false, false], Regenerated("class Unrelated;", "class Unrelated { int x; }"));
        Assert.Equal([false, false, false], Regenerated("[Table<Key", "\n\n[Table<Key"));
        Assert.Equal([true, true, false], Regenerated("Green = 5", "Green = 6"));

        IEnumerable<bool> Regenerated(string before, string after)
        {
            var tree = input.SyntaxTrees.Single(tree => tree.ToString().Contains(before));
            var edited = input.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(tree.ToString().Replace(before, after), Build.ParseOptions, tree.FilePath));
            return driver.RunGenerators(edited).GetRunResult().Results
                .Single(result => result.Generator.GetGeneratorType() == typeof(TableGenerator))
                .TrackedOutputSteps.SelectMany(steps => steps.Value).SelectMany(step => step.Outputs)
                .Select(output => output.Reason != IncrementalStepRunReason.Cached);
        }
    }

    private static string LayoutOf(string types, string row)
    {
        var assembly = TableBuild.Of($"{types} [Table<Unit, {row}>(1, Raw, TableCodec.Postcard)] static partial class Rows;").Load();
        return ((Table)assembly.GetType("Rows")!.GetRuntimeProperties().Single(property => property.Name == "Table").GetValue(null)!).Layout;
    }
}
