using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>A declaration that cannot be generated gets one error, and neither its generated code nor its uses add any.</summary>
public class DeclarationTests
{
    [Fact]
    public void A_type_that_can_take_no_generated_part_is_reported_once() => Marked.Check("""
        [CanonicalSerializable] public record {|FUEL001:Closed|}(ulong A);
        [FixedBytes(32)] public struct {|FUEL001:ClosedId|};
        [CanonicalSerializable] public partial record Holder(Closed A, ClosedId[] B);

        public static class {|FUEL001:Outer|}
        {
            [CanonicalSerializable] public partial record One(ulong A);
            [CanonicalSerializable] public partial record Two(ulong A);
        }

        public static partial class Open { [CanonicalSerializable] public partial record One(ulong A); }

        [CanonicalSerializable] public static partial class {|FUEL002:Static|};
        [CanonicalSerializable] public ref partial struct {|FUEL002:OnStack|};
        [CanonicalSerializable] file partial record {|FUEL002:Local|}(ulong A);
        [CanonicalSerializable] internal readonly partial struct Plain;
        """);

    [Fact]
    public void A_member_with_no_wire_form_is_reported_at_the_member()
    {
        var messages = Marked.Check("""
            [CanonicalSerializable] public partial record Quote(ulong Id, Half {|FUEL003:Price|}, List<Uri?> {|FUEL003:Seen|}, [WireIgnore] double Cached);
            [CanonicalSerializable] public partial record Book(Quote Best, Loose {|FUEL004:Other|}, (ulong, Uri) {|FUEL003:Pair|});
            [CanonicalSerializable] public partial record Box<T>(T Item, T? {|FUEL003:Other|});
            [CanonicalSerializable] public partial record Crate<T>(T Item) where T : ICanonical<T>;
            public record Loose(ulong A);

            public record Base(object {|FUEL003:Shared|});
            [CanonicalSerializable] public partial record Left(object Shared) : Base(Shared);
            [CanonicalSerializable] public partial record Right(object Shared) : Base(Shared);

            [CanonicalSerializable] public partial record Typo({|CS0246:Missing|} A);

            public static class Use
            {
                public static Quote Copy(Quote quote) => Canonical.Decode<Quote>(Canonical.Encode(quote));
            }
            """);

        Assert.StartsWith("'Price' holds Half, which has no Canonical form", messages[0]);
        Assert.Equal("'Other' holds Loose, which lacks the Canonical layout; mark that type [CanonicalSerializable], and make it partial", messages[2]);
        Assert.StartsWith("'Other' holds T?", messages[4]);
    }

    [Fact]
    public void An_optional_struct_that_is_not_marked_is_named_itself() => Assert.EndsWith(
        "holds Point, which lacks the Canonical layout; mark that type [CanonicalSerializable]",
        Assert.Single(Marked.Check("public partial struct Point; [CanonicalSerializable] public partial record Pin(Point? {|FUEL004:At|});")));

    [Fact]
    public void What_generated_code_could_not_call_is_reported_in_its_place() => Marked.Check("""
        [CanonicalSerializable]
        public partial class Torn
        {
            public Torn(ulong a, int b = 0) => A = a;
            public {|FUEL006:Torn|}(ulong a, string? c = null, int d = 0) => A = a;
            public ulong A { get; }
        }

        [CanonicalSerializable] public partial record Named(string? Name) { [WireInvariant] static string? IsShort(string {|FUEL014:name|}) => null; }
        [CanonicalSerializable] public partial record Aged(ulong A) { [WireInvariant, Obsolete("no", true)] static string? {|FUEL014:IsOld|}(ulong a) => null; }
        [FixedBytes(8)] public partial record struct {|FUEL014:Built|}();
        """);

    [Fact]
    public void Traits_that_differ_only_in_case_are_told_apart() => Assert.Contains("spelled 'amount'", Assert.Single(Marked.Check("""
        [CanonicalSerializable(FieldTraits = true)] public partial record Lower(byte amount);
        [CanonicalSerializable(FieldTraits = true)] public partial record Upper(byte {|FUEL015:Amount|});
        """)), StringComparison.Ordinal);

    [Fact]
    public void A_broken_type_keeps_its_traits_so_that_declarations_on_them_compile() => Marked.Check("""
        public interface IIdentified : IIdField;
        [CanonicalSerializable(FieldTraits = true)] public partial record Quote(ulong Id, Uri {|FUEL003:At|}) : IIdentified;
        """);

    [Fact]
    public void A_value_that_decoding_cannot_build_is_reported() => Marked.Check("""
        [CanonicalSerializable] public partial class Seeded { public Seeded(ulong {|FUEL005:seed|}) => A = seed; public ulong A { get; } }
        [CanonicalSerializable] public partial class Defaulted { public Defaulted(ulong a, ulong seed = 0) => A = a + seed; public ulong A { get; } }

        [CanonicalSerializable]
        public partial class Torn
        {
            public Torn(ulong a, string b) => (A, B) = (a, b);
            public {|FUEL006:Torn|}(string b, ulong a) => (A, B) = (a, b);
            public ulong A { get; }
            public string B { get; }
        }

        [CanonicalSerializable]
        public partial class Ranked
        {
            public Ranked(ulong a, string b) => (A, B) = (a, b);
            public Ranked(ulong a) => (A, B) = (a, "");
            public ulong A { get; }
            public string B { get; }
        }

        [CanonicalSerializable] public partial class Stuck { public ulong {|FUEL007:A|} { get; } = 1; public ulong B { get; private set; } }
        """);

    [Fact]
    public void An_order_that_is_not_certain_is_reported() => Marked.Check(
        """
        [CanonicalSerializable] public partial class Split { public ulong A; }
        public partial class Split { public ulong {|FUEL008:B|}; }

        [CanonicalSerializable] public partial class Whole { public ulong A; }
        public partial class Whole { public ulong Twice => A * 2; }

        [CanonicalSerializable] public partial class Parent { public ulong A { get; set; } public virtual ulong B { get; set; } }
        [CanonicalSerializable] public partial class Hider : Parent { public new ulong {|FUEL009:A|} { get; set; } }
        [CanonicalSerializable] public partial class Overrider : Parent { public override ulong B { get; set; } }

        [CanonicalSerializable] public partial class {|FUEL010:OnUnmarked|} : Unmarked;
        [CanonicalSerializable] public partial class OnMarked : Known;
        """,
        Build.Of("public class Unmarked { public ulong A { get; set; } } [FuelCodegen.CanonicalSerializable] public partial class Known { public ulong A { get; set; } }"));

    [Fact]
    public void Each_type_under_a_union_needs_a_tag_of_its_own()
    {
        var messages = Marked.Check(
            """
            [CanonicalSerializable] public abstract partial record Shape;
            [Variant(0)] public partial record Dot : Shape;
            [Variant(4)] public partial record Line(ulong Length) : Shape;
            [{|FUEL011:Variant(4)|}] public partial record Ray : Shape;
            [CanonicalSerializable] public partial record {|FUEL020:Arc|} : Shape;
            public abstract record Closed : Shape;
            public record {|FUEL021:Disc|}([Malleable] ulong Radius) : Closed;
            public record Dashed(ulong Length) : Line(Length);

            [{|FUEL012:Variant(0)|}] public partial record Orphan;

            public abstract partial record Forgotten;
            [{|FUEL012:Variant(0)|}] public partial record Elder : Forgotten;
            [Variant(1)] public partial record Younger : Forgotten;

            [CanonicalSerializable] public abstract partial record {|FUEL013:Untagged|};
            public record First : Untagged;
            public record Second : Untagged;

            [CanonicalSerializable] public partial record Concrete(ulong A);
            public record Mock(ulong A, DateTime At) : Concrete(A);

            public record {|FUEL021:Outsider|} : Foreign;
            """,
            Build.Of("[FuelCodegen.CanonicalSerializable] public abstract partial record Foreign; [FuelCodegen.Variant(0)] public partial record Native : Foreign;"));

        Assert.Equal("'Ray' has the tag 4, as 'Line' does; give it one of its own", messages[0]);
        Assert.EndsWith("add [Variant(6)]", messages[1]);
        Assert.EndsWith("add [Variant(7)]", messages[2]);
    }

    [Fact]
    public void One_member_name_has_one_trait_type_in_a_namespace() => Marked.Check("""
        namespace Shop
        {
            [CanonicalSerializable(FieldTraits = true)] public partial record Order(ulong Amount, ulong Id);
            [CanonicalSerializable(FieldTraits = true)] public partial record Refund(uint {|FUEL015:Amount|}, ulong Id);
        }

        namespace Bank
        {
            [CanonicalSerializable(FieldTraits = true)] public partial record Loan(uint Amount);
        }
        """);

    [Theory]
    [InlineData(LanguageVersion.CSharp12, "{|FUEL016:One|}")]
    [InlineData(LanguageVersion.CSharp13, "One")]
    public void A_language_version_that_is_too_old_is_reported_once(LanguageVersion version, string name)
    {
        var marked = new Marked($"using FuelCodegen; [CanonicalSerializable] public partial record {name}(ulong A); [CanonicalSerializable] public partial record Two(One[] A);");
        var tree = CSharpSyntaxTree.ParseText(marked.Source, Build.ParseOptions.WithLanguageVersion(version), "File0.cs");

        marked.Expect(new Build(Build.Compile().AddSyntaxTrees(tree)).Diagnostics());
    }

    [Fact]
    public void A_cycle_that_no_value_can_leave_is_reported_once()
    {
        var messages = Marked.Check("""
            [CanonicalSerializable] public partial record Egg(Hen {|FUEL017:Mother|});
            [CanonicalSerializable] public partial record Hen(ulong Age, [WireLength(1)] Egg[] From);
            [CanonicalSerializable] public partial record Farm(Hen Hen);

            [CanonicalSerializable] public abstract partial record Stream;
            [Variant(0)] public partial record More(Stream {|FUEL017:Rest|}) : Stream;

            [CanonicalSerializable] public partial record Box<T>(T Item) where T : ICanonical<T>;
            [CanonicalSerializable] public partial record Boxed(Box<Boxed> {|FUEL017:Self|});

            [CanonicalSerializable] public abstract partial record Chain;
            [Variant(0)] public partial record Link(Chain Rest) : Chain;
            [Variant(1)] public partial record End : Chain;
            [CanonicalSerializable] public partial record Tree(Tree? Left, Tree[] Others);
            """);

        Assert.Equal("'Mother' leads back to its own type (Egg.Mother, then Hen.From), so no value can end; make it optional or a list", messages[0]);
    }

    [Fact]
    public void State_that_a_caller_sets_and_decoding_loses_is_reported() => Marked.Check("""
        [CanonicalSerializable]
        public partial class Account
        {
            private readonly List<ulong> _history = [];
            private readonly object _gate = new();
            private readonly ulong _limit;
            private readonly int _length;
            private ulong _balance;
            private ulong _meant;
            private string? _text;

            public Account() { }
            public Account(ulong limit, string name) => (_length, Id) = (name.Length, limit);
            public Account(ulong limit) { _limit = limit; }

            public ulong Id { get; set; }
            public ulong {|FUEL018:Balance|} { get => _balance; set => _balance = value; }
            public ulong {|FUEL018:Limit|} => _limit;
            public IReadOnlyList<ulong> {|FUEL019:History|} => _history;
            [WireIgnore] public ulong Meant { get => _meant; set => _meant = value; }
            public string Text { get => _text ??= $"{Id}"; set { _text = null; Id = ulong.Parse(value); } }
            public int Length => _length;
            public object Gate => _gate;
            internal DateTime Seen { get; set; }
        }

        [CanonicalSerializable] public partial class Forgot { internal ulong {|FUEL018:A|} { get; set; } internal ulong B { get; set; } }
        [CanonicalSerializable] public partial class Empty { internal object Gate { get; } = new(); }
        """);

    [Fact]
    public void A_type_that_another_generator_completes_is_reported()
    {
        var marked = new Marked("""
            [CanonicalSerializable] public partial record {|FUEL024:Painted|}(Color Color);
            [CanonicalSerializable] public partial class {|FUEL024:Grown|};
            [CanonicalSerializable] public partial class Helped { public ulong A; }
            """);
        var late = CSharpSyntaxTree.ParseText("public enum Color { Red } partial class Grown { public ulong A; } partial class Helped { public void Help() { } }", Build.ParseOptions, "Other.g.cs");

        var output = new Build(Build.Compile(marked.Source, Marked.Usings)).Output.AddSyntaxTrees(late);

        var messages = marked.Expect(Analysis.Run(output));

        Assert.StartsWith("'Painted.Color' depends on", messages[0]);
        Assert.StartsWith("'Grown.A' depends on", messages[1]);
    }
}
