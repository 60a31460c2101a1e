using System.Reflection;
using System.Text.RegularExpressions;
using FuelCodegen.Generator.Tests.Analyzers;

namespace FuelCodegen.Generator.Tests.Layouts;

public class LayoutDeclarationTests
{
    private const string Usings = "using System; using System.Collections.Generic; using System.Numerics; using FuelCodegen;\n";

    [Fact]
    public void Each_mistake_is_one_error_at_its_cause_and_its_near_miss_none() => Marked.Check("""
        using System.Numerics;
        [FixedBytes(20)] partial struct Evm;
        [FixedBytes(40)] partial struct Long;
        enum Signed { Below = -1 }
        [Flags] enum SignedFlags { All = -1 }
        class Short : IPacked<Guid> { public static int FixedSize => 16; public static void Encode(in Guid value, ref PackedWriter writer) { } public static Guid Decode(ref PackedReader reader) => default; }
        [PackedSerializable] partial record Tail(byte A, string B);
        [PackedSerializable(EncodeOnly = true)] partial record Hashed(string A, byte[] B, byte C);
        [PostcardSerializable] partial record Stored(double A, Dictionary<string, char> B, SignedFlags C);

        [PackedSerializable] partial record A(string First, byte[] {|FUEL060:Second|});
        [PackedSerializable] partial record B(uint[] First, Tail {|FUEL060:Second|});
        [PackedSerializable] partial record NearA(string First, [WireLength(4)] byte[] Second);
        [PackedSerializable] partial record C(Hashed {|FUEL061:Inner|});
        [PackedSerializable(EncodeOnly = true)] partial record NearC(Hashed Inner, Tail Other);
        [PackedSerializable] abstract partial record {|FUEL061:D|} { [Variant(0), PackedSerializable(EncodeOnly = true)] public partial record V(string A, string B) : D; }
        [PackedSerializable(EncodeOnly = true)] abstract partial record NearD { [Variant(255)] public partial record V(string A, string B) : NearD; }
        [PackedSerializable] partial record E(string[] {|FUEL062:Texts|});
        [PackedSerializable] partial record F(Tail[] {|FUEL062:Structs|});
        [PackedSerializable] partial record G(Long[] {|FUEL062:Wide|});
        [PackedSerializable] partial record H([WireCodec(typeof(Short))] Guid[] {|FUEL062:Ids|});
        [PackedSerializable] partial record I(BigInteger {|FUEL063:Amount|});
        [PackedSerializable] partial record J(Evm[] {|FUEL063:Path|});
        [PackedSerializable] partial record NearJ(Evm One, [PackedAs("uint")] BigInteger Amount, [PackedAs("bytes20[]")] Evm[] Path);
        [PackedSerializable] abstract partial record K { [{|FUEL064:Variant(256)|}] public partial record V : K; }
        [PostcardSerializable] abstract partial record L { [{|FUEL064:Variant(4294967296)|}] public partial record V : L; }
        [PostcardSerializable] partial record M(List<Signed> {|FUEL064:Values|});
        [PackedSerializable] partial record N(byte A, [{|FUEL065:WireOffset(8)|}] uint B, [WireOffset(5)] string C, [{|FUEL065:WireOffset(5)|}] byte D);
        [PackedSerializable] partial record O([{|FUEL014:PackedAs("uint12")|}] uint A, [{|FUEL014:PackedAs("int264")|}] long B, [{|FUEL014:PackedAs("address")|}] ulong C);
        [PackedSerializable] partial record P([{|FUEL014:PackedAs("uint24")|}] uint[] A, [{|FUEL014:PackedAs("uint8[3]")|}, WireLength(2)] byte[] B, [{|FUEL014:PackedAs("bytes")|}] Tail C);
        [PackedSerializable] partial record Q(uint? {|FUEL003:A|}, float {|FUEL003:B|}, Dictionary<byte, byte> {|FUEL003:C|}, Stored {|FUEL004:D|});
        [PostcardSerializable] partial record R(object {|FUEL003:A|}, List<nint> {|FUEL003:B|}, Dictionary<byte, Tail> {|FUEL004:C|});
        static class Uses { static object Of(A a, R r) => (Packed.Decode<A>(Packed.Encode(a)), Postcard.Encode(r), new A.PackedView([]).ToValue()); }
        """);

    [Fact]
    public void Awkward_declarations_and_types_of_another_assembly_give_their_bytes_in_both_layouts()
    {
        var library = Build.Of(Usings + """
            namespace Shared;
            [FixedBytes(2)] public readonly partial struct Key;
            [PackedSerializable, PostcardSerializable] public partial record Header([PackedAs("uint24")] uint Kind, Key Key);
            [PackedSerializable, PostcardSerializable] public sealed partial record Tail(byte Kind, string Text);
            [PackedSerializable, PostcardSerializable] public partial record Box<T>(T Item) where T : IPacked<T>, IPostcard<T>;
            """).Clean();
        var build = Build.Against(Usings + """
            using Shared;
            namespace User.System;

            [PackedSerializable, PostcardSerializable]
            public sealed partial record Derived(uint Kind, Key Key, Header Inner, Tail Tail, byte Last) : Header(Kind, Key);

            [PackedSerializable, PostcardSerializable]
            public sealed partial record Boxes(Box<Key> First, Box<Tail> Second, byte Last);

            [PackedSerializable, PostcardSerializable]
            public partial record Names(byte value, byte reader, byte offset, byte other, byte order, byte @class, byte Wire, byte ToValue, byte _cursor, byte PackedSize, string Encode, byte sizer, byte EncodeOffset);

            [PackedSerializable, PostcardSerializable]
            public partial record Taken(byte PackedView, byte PackedOffsets);

            [PackedSerializable, PostcardSerializable]
            public partial class Holder(Taken taken)
            {
                public Taken Taken { get; } = taken;
                public required byte Required { get; init; }
                [Obsolete("gone", true)] public byte Old { get; set; }
                [WireIgnore] public double Cache { get; set; }
            }

            [PackedSerializable, PostcardSerializable]
            public abstract partial record Chain(byte Common)
            {
                [Variant(0)] public sealed partial record Value(byte Common) : Chain(Common);
                [Variant(200)] public partial record Other(byte Common, Chain Next) : Chain(Common);
                [Variant(3)] public sealed partial record Deeper(byte Common, Chain Next, byte More) : Other(Common, Next);
            }

            [PackedSerializable, PostcardSerializable] public partial struct Empty;

            public static class Cases
            {
                public static string[] All() =>
                [
                    Both(new Derived(1, default, new(2, default), new(3, "a"), 4)),
                    Both(new Boxes(new(default(Key)), new(new Tail(1, "a")), 2)),
                    Both(new Names(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, "a", 11, 12)),
                    Both(new Holder(new(1, 2)) { Required = 3 }),
                    Both<Chain>(new Chain.Other(1, new Chain.Deeper(2, new Chain.Value(4), 5))),
                    Both(new Empty()),
                    $"{Derived.PackedOffsets.Tail} {new Derived.PackedView(Convert.FromHexString("00000100000000020000036104")).Tail.TextOffset}",
                ];

                private static string Both<T>(T value) where T : IPacked<T>, IPostcard<T> =>
                    Convert.ToHexStringLower(Packed.Encode(Packed.Decode<T>(Packed.Encode(value)))) + " " + Convert.ToHexStringLower(Postcard.Encode(Postcard.Decode<T>(Postcard.Encode(value))));
            }
            """, library).Clean();

        Assert.Equal(
            [
                "00000100000000020000036104 01000002000003016104",
                "0000016102 000001016102",
                "0102030405060708090a610b0c 0102030405060708090a01610b0c",
                "01020300 01020300",
                "c8010302000405 c801010302000405",
                " ",
                "10 11",
            ],
            (string[])build.Load().GetType("User.System.Cases")!.GetMethod("All")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!);
    }

    [Theory]
    [InlineData("Names")]
    [InlineData("Construction")]
    [InlineData("Hierarchies")]
    public void Adding_Postcard_to_awkward_canonical_declarations_refuses_only_numbers_that_Rust_has_no_variant_for(string file)
    {
        string source = DeclarationTests.Source(file).Replace("[CanonicalSerializable", "[PostcardSerializable][CanonicalSerializable");
        var build = Build.Of(Regex.Replace(source, @"ICanonical(<@?\w+>)", "$0, IPostcard$1"));

        Assert.Contains(build.Generated, generated => generated.SourceText.ToString().Contains("PostcardWriter"));
        Assert.All(build.Diagnostics(), found => Assert.Equal("FUEL064", found.Id));
    }
}
