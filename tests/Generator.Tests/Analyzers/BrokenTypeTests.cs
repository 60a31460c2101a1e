using System.Reflection;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>A type with an error keeps its offsets and views, so that one mistake is one error.</summary>
public class BrokenTypeTests
{
    private const string Uses = """
        [CanonicalSerializable, PostcardSerializable] public partial record Line(ulong Price, string Name);
        [CanonicalSerializable] public partial record Holder(Order Order, ulong After);

        public static class Use
        {
            private const int First = Order.Offsets.Id;

            public static long All(Order order, Order.View view, Order.MutableView mutable, Holder.View holder)
            {
                mutable.Amount = view.Id + view.Lines[0].Price + holder.Order.Amount;
                return First + Order.Offsets.Amount + order.AmountOffset + order.LinesOffsetAt(0) + order.LinesOffsets().Length
                    + view.Note.Length + view.AmountOffset + view.LinesOffsetAt(0) + order.WithAmount(1).NoteOffset + Holder.Offsets.After;
            }
        }
        """;

    [Theory]
    [InlineData("Uri {|FUEL003:Site|}")]
    [InlineData("List<object?> {|FUEL003:Site|}")]
    [InlineData("Dictionary<string, Uri> {|FUEL003:Site|}")]
    [InlineData("Loose? {|FUEL004:Site|}")]
    [InlineData("{|CS0246:Ur|} Site")]
    [InlineData("{|CS0246:Ur|}[] Site")]
    [InlineData("[{|FUEL014:WireLength(2)|}] ulong Site")]
    [InlineData("[{|FUEL014:WireCodec(typeof(Loose))|}] ulong Site")]
    public void A_bad_member_is_one_error(string member) => Marked.Check($$"""
        public class Loose { public ulong A; }
        [CanonicalSerializable(FieldTraits = true), PostcardSerializable]
        public partial record Order(ulong Id, {{member}}, ulong Amount, string Note, Line[] Lines) { public int At => SiteOffset; }
        {{Uses}}
        """);

    [Fact]
    public void An_offset_that_is_pinned_after_a_broken_type_is_not_blamed() => Marked.Check("""
        [CanonicalSerializable] public partial record Link(Uri {|FUEL003:Site|});
        [CanonicalSerializable] public partial record Page(Link Link, [WireOffset(8)] ulong After);
        """);

    [Fact]
    public void A_half_typed_member_leaves_only_the_compilers_errors_in_its_line()
    {
        const string Member = "public System.Collections.Generic.List<ulong> Extra { get; set; }";
        for (int length = 0; length <= Member.Length; length += 4)
        {
            string order = "[CanonicalSerializable(FieldTraits = true)] "
                + "public partial record Order(ulong Id, ulong Amount, string Note, Line[] Lines)";
            var output = Build.Of($"{order} {{ {Member[..length]} }}", Uses, Marked.Usings).Output;

            Assert.DoesNotContain(
                output.GetDiagnostics(),
                found => found.Severity == DiagnosticSeverity.Error && found.Location.SourceTree?.FilePath != "File0.cs");
        }
    }

    [Fact]
    public void A_packed_type_keeps_its_size_offsets_and_views() => Marked.Check("""
        [PackedSerializable] public partial record Swap(uint Id, System.Numerics.BigInteger {|FUEL063:Amount|}, ushort Fee);
        [PackedSerializable] public partial record Link(Uri {|FUEL003:Site|}, byte End);
        [PackedSerializable] public partial record Frame(Link Link, byte End);
        [PackedSerializable] public partial record Note(string First, string {|FUEL060:Second|}, byte End);

        public static class Use
        {
            private const int First = Swap.PackedOffsets.Id;

            public static int Held => Link.PackedOffsets.End + Frame.PackedOffsets.End + Frame.PackedSize;

            public static long All(Swap.MutablePackedView swap, Note note, Note.PackedView view) =>
                First + Swap.PackedSize + Swap.PackedOffsets.Fee + (swap.Fee = 1) + (long)swap.Amount
                + view.Second.Length + Note.PackedOffsets.End(note);
        }
        """);

    [Fact]
    public void A_union_keeps_the_views_of_its_variants_and_an_heir_its_own() => Marked.Check("""
        [CanonicalSerializable] public abstract partial record Shape;
        [Variant(0)] public partial record Dot(ulong X) : Shape;
        [{|FUEL011:Variant(0)|}] public partial record Ray(ulong Angle) : Shape;
        [Variant(1)] public record {|FUEL001:Arc|} : Shape;

        [CanonicalSerializable] public partial class Stuck { public ulong {|FUEL007:A|} { get; } }
        [CanonicalSerializable] public partial class Heir : Stuck { public ulong B; }

        public static class Use
        {
            private const int Settled = Heir.Offsets.B + Ray.Offsets.Angle;

            public static ulong All(Shape.View view) => view.IsArc ? Settled : view.TryAsDot(out var dot) ? dot.X : view.AsRay().Angle;
        }
        """);

    [Fact]
    public void With_analyzers_off_an_offset_in_doubt_throws()
    {
        var order = Build.Of("[FuelCodegen.CanonicalSerializable] public partial record Order(ulong Id, System.Uri Site, ulong Amount);")
            .Load()
            .GetType("Order+Offsets")!;

        Assert.Equal(0, order.GetField("Id")!.GetRawConstantValue());
        Assert.Throws<NotSupportedException>(
            () => order.GetProperty("Amount")!.GetValue(null, BindingFlags.DoNotWrapExceptions, null, null, null));
    }
}
