using FuelCodegen.Conformance;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>Sound declarations that must compile without a word, and give their bytes.</summary>
public class FalseErrorTests
{
    [Fact]
    public void A_member_has_the_type_of_its_covariant_override() => Check(Build.Of(Marked.Usings, """
        [CanonicalSerializable] public partial record Part(uint Id);
        [CanonicalSerializable] public partial record Gear(uint Id, uint Teeth) : Part(Id);
        public class Machine(Part main) { public virtual Part Main { get; } = main; public virtual string? Name { get; } }

        [CanonicalSerializable]
        public partial class Clock(Gear main, string? name) : Machine(main)
        {
            public override Gear Main => (Gear)base.Main;
            public override string Name { get; } = name ?? "";
        }

        [CanonicalSerializable] public partial class Alarm(Gear main, string? name) : Clock(main, name);

        public static class Case
        {
            public static Alarm Sample() => new(new Gear(1, 2), "");
            public const string Hex = "0000000000000001000000000000000200000000000000010000000000000000";
        }
        """));

    [Fact]
    public void An_override_with_a_type_that_cannot_be_written_is_reported_itself() => Marked.Check("""
        [CanonicalSerializable] public partial record Part(uint Id);
        public record Gear(uint Id) : Part(Id);
        [CanonicalSerializable] public partial class Machine(Part main) { public virtual Part Main { get; } = main; }
        [CanonicalSerializable] public partial class Clock(Gear main) : Machine(main)
        {
            public override Gear {|FUEL004:Main|} => (Gear)base.Main;
        }
        """);

    [Fact]
    public void The_names_in_a_tuple_make_no_other_type() => Check(Build.Of(Marked.Usings, """
        [assembly: WireCodec(typeof(PairCodec))]

        public sealed class PairCodec : ICanonical<(uint A, uint B)>
        {
            public static int StaticSize => 8;
            public static void EncodeStatic(in (uint A, uint B) value, ref CanonicalWriter writer) =>
                writer.WriteWord((ulong)value.A << 32 | value.B);
            public static (uint A, uint B) Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => (part[3], part[7]);
        }

        [CanonicalSerializable]
        public partial record Booking(
            [WireCodec(typeof(PairCodec))] (uint From, uint To) Nights,
            [WireOffset(8), WireCodec(typeof(PairCodec))] List<(uint, uint)?>? Others)
        {
            [WireInvariant] private static string? IsOrdered((uint Low, uint High) nights) => nights.Low > nights.High ? "reversed" : null;
        }

        public static class Case
        {
            public static Booking Sample() => new((1, 2), [(3, 4)]);
            public const string Hex = "00000001000000020000000000000001000000000000000100000000000000010000000300000004";
        }
        """));

    [Fact]
    public void A_trait_behind_an_extern_alias_is_declared_anew()
    {
        const string Order = "namespace Shop; [FuelCodegen.CanonicalSerializable(FieldTraits = true)] public partial record Order";
        var old = Build.Of($"{Order}(ulong Amount, ulong Count);").Reference().WithAliases(["v1"]);

        With($"{Order}(ulong Amount, uint Count);", old).Clean();
    }

    [Fact]
    public void A_base_behind_an_extern_alias_keeps_its_invariant_and_a_codec_there_is_one_error()
    {
        var old = Build.Of(Marked.Usings, """
            [CanonicalSerializable] public partial record Old(ulong A)
            {
                [WireInvariant] protected static string? IsSound(ulong a) => null;
            }
            public abstract class Codec : FuelCodegen.Codecs.CanonicalInteger<ulong>;
            """).Reference().WithAliases(["v1"]);

        With("extern alias v1; [FuelCodegen.CanonicalSerializable] public partial record New() : v1::Old(1);", old).Clean();
        var coded = With(
            "extern alias v1; [FuelCodegen.CanonicalSerializable] partial record New([FuelCodegen.WireCodec(typeof(v1::Codec))] ulong A);",
            old);
        Assert.Equal("FUEL014", Assert.Single(coded.Diagnostics()).Id);
    }

    [Fact]
    public void A_file_that_is_linked_into_two_projects_gives_no_warning()
    {
        const string Linked = """
            #pragma warning disable CS0436
            using FuelCodegen;
            namespace Shop;
            [FixedBytes(8)] public partial struct Id;
            public enum Kind { One }
            [CanonicalSerializable(FieldTraits = true), PostcardSerializable] public abstract partial record Item;
            [Variant(0)] public partial record Box(Id Id, Kind Kind, Item[] Content, ulong Weight) : Item;
            """;

        With(Linked, Build.Of(Linked).Reference()).Clean();
    }

    [VectorFact("../cases")]
    public void The_shared_cases_that_need_no_package_come_out_right()
    {
        Check(Build.Of(Case("false-error-covariant-override")));
        Check(Build.Of(Case("false-error-tuple-names-codec")));

        string linked = Case("wall-of-warnings-linked-file");
        Check(With(linked, Build.Of(linked).Reference()));

        string aliased = Case("wall-of-errors-trait-behind-extern-alias");
        var library = Build.Of($"#define LIB\n{aliased}");
        Check(With(aliased, library.Reference().WithAliases(["v1"]), library));

        var lost = Build.Of(Case("silent-loss-settable-property")).Diagnostics().OrderBy(found => found.Location.SourceSpan.Start);
        Assert.Equal(
            ["FUEL018 Level", "FUEL018 Score", "FUEL018 Active", "FUEL018 Tag"],
            lost.Select(found => $"{found.Id} {found.GetMessage(null).Split('\'')[1]}"));
    }

    private static string Case(string name) => File.ReadAllText(Vectors.PathOf($"../cases/{name}.cs"));

    private static Build With(string source, MetadataReference reference, params Build[] libraries) =>
        new(Build.Compile(source).WithAssemblyName("App").AddReferences(reference), libraries);

    private static void Check(Build build) => Samples.Check(build.Clean().Load());
}
