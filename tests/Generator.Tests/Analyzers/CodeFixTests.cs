using System.Text.RegularExpressions;
using FuelCodegen.CodeFixes;
using Microsoft.CodeAnalysis.CodeFixes;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>In each source, the fix must remove the text in <c>[-…-]</c> and add that in <c>{+…+}</c>, and the result must compile with no diagnostic.</summary>
public partial class CodeFixTests
{
    [Fact]
    public void Only_fixes_that_lose_nothing_and_silence_nothing_can_be_applied_by_a_tool() => Assert.Equal(
        [typeof(AddInitFix), typeof(AddJsonAttributesFix), typeof(MakePartialFix), typeof(MarkTypeFix)],
        Editor.Fixes.Where(fix => fix.GetFixAllProvider() is not null).Select(fix => fix.GetType()).OrderBy(type => type.Name, StringComparer.Ordinal));

    [Fact]
    public Task One_run_makes_the_fixes_that_the_first_uncovers() => Check(new MakePartialFix(), """
        [CanonicalSerializable] public {+partial +}class Order : Entity { public Line[] Lines { get;{+ init;+} } = []; }
        public class Entity { public ulong Id { get;{+ init;+} } }
        {+[CanonicalSerializable]
        +}public {+partial +}class Line { public Price Price { get;{+ init;+} } }
        {+[CanonicalSerializable]
        +}public {+partial +}struct Price { public ulong Cents { get;{+ init;+} } }
        """);

    [Fact]
    public async Task Fix_All_leaves_what_was_not_asked_for_and_gets_past_a_diagnostic_with_no_fix()
    {
        using var editor = new Editor(Marked.Usings + """
            [CanonicalSerializable] public partial class Fixed { public readonly ulong A = 1; }
            [CanonicalSerializable] public partial class Stuck { public ulong B { get; } }
            [CanonicalSerializable] public partial class Parent { public virtual ulong C { get; } }
            public class Child : Parent { public override ulong C { get; } }
            [CanonicalSerializable] public class Closed;
            """);

        await editor.FixAllAsync(new AddInitFix());

        var source = await editor.SourceAsync();
        Assert.Equal(["A", "C", "Closed"], (await editor.DiagnosticsAsync()).Select(left => source.Substring(left.Location.SourceSpan.Start, left.Location.SourceSpan.Length)));
    }

    [Fact]
    public async Task A_type_is_not_marked_where_that_would_lose_its_state()
    {
        using var editor = new Editor(Marked.Usings + """
            [CanonicalSerializable] public partial record Holder(Secret Secret);
            public class Secret { private ulong _value; public ulong Next() => _value++; }
            """);

        Assert.Empty(await editor.OffersAsync(new MarkTypeFix(), Assert.Single(await editor.DiagnosticsAsync())));
    }

    [Fact]
    public async Task JSON_attributes_are_written_for_a_context()
    {
        const string Markup = """
            using System.Text.Json.Serialization;
            [FuelCodegen.FixedBytes(8)]
            {+[JsonConverter(typeof(FuelCodegen.FixedBytesJsonConverter<Id>))]
            +}public partial struct Id;

            [FuelCodegen.CanonicalSerializable]
            {+[JsonDerivedType(typeof(Dot), "Dot")]
            [JsonDerivedType(typeof(Line), "Line")]
            +}public abstract partial record Shape { [FuelCodegen.Variant(0)] public partial record Dot(Id Id) : Shape; }
            [FuelCodegen.Variant(1)] public partial record Line : Shape;
            [JsonSerializable(typeof(Shape[]))] public class Context;
            """;

        await Check(new AddJsonAttributesFix(), Markup, usings: "");
    }

    [Fact]
    public Task Partial_is_added_to_a_type_and_those_around_it() => Check(new MakePartialFix(), """
        public static {+partial +}class Outer
        {
            [CanonicalSerializable] public readonly {+partial +}record struct One(ulong A);
            [CanonicalSerializable] {+partial +}class Two;
        }
        """);

    [Fact]
    public Task A_member_is_kept_off_the_wire() => Check(new IgnoreMemberFix(), """
        [CanonicalSerializable] public partial record Quote(ulong Id, {+[WireIgnore] +}System.Uri? At);

        [CanonicalSerializable]
        public partial class Meter
        {
            /// <summary>When it was read.</summary>
            {+[WireIgnore]
            +}public System.Uri? At { get; set; }
        }

        [CanonicalSerializable] public partial class Stuck { {+[WireIgnore] +}public readonly ulong A = 1; }
        [CanonicalSerializable] public partial class Kept { ulong _a; {+[WireIgnore] +}public ulong A { get => _a; set => _a = value; } public ulong B; }
        """);

    [Fact]
    public Task Fields_that_share_a_declaration_are_fixed_together() => Check(new IgnoreMemberFix(), """
        [CanonicalSerializable] public partial class Span { {+[WireIgnore] +}public System.Uri? From, To; }
        """);

    [Fact]
    public Task A_members_type_is_marked_once() => Check(new MarkTypeFix(), """
        [CanonicalSerializable] public partial record Line(Point From, Point[] Through, Other.Label? Label);

        {+[CanonicalSerializable]
        +}public {+partial +}record struct Point(ulong X);

        namespace Other { {+[CanonicalSerializable] +}public partial record Label(string Text); }
        """);

    [Fact]
    public Task An_init_accessor_is_added() => Check(new AddInitFix(), """
        [CanonicalSerializable] public partial class Stuck { public ulong A { get;{+ init;+} } = 1; public ulong B { get;{+ init;+} } }
        """);

    [Fact]
    public Task Variants_get_tags_that_differ() => Check(new AssignTagFix(), """
        [CanonicalSerializable] public abstract partial record Shape;
        [Variant(3)] public partial record Dot : Shape;
        [Variant([-3-]{+4+})] public partial record Line : Shape;
        [CanonicalSerializable] {+[Variant(5)] +}public partial record Arc : Shape;
        {+[Variant(6)]
        +}public {+partial +}record Disc : Shape;

        [CanonicalSerializable]
        public abstract partial record Answer
        {
            {+[Variant(0)]
            +}public {+partial +}record No : Answer;
            {+[Variant(1)]
            +}public {+partial +}record Yes : Answer;
        }
        """);

    [Fact]
    public Task Padding_is_accepted_on_the_member_in_a_file_with_no_using_and_CRLF() => Check(
        new AcceptPaddingFix(),
        """
        [FuelCodegen.FixedBytes(20)] public partial struct Address;

        [FuelCodegen.CanonicalSerializable]
        public partial record Deposit({+[FuelCodegen.WirePadded] +}Address From)
        {
            {+[FuelCodegen.WirePadded]
            +}public Address To { get; init; }
        }
        """.ReplaceLineEndings("\r\n"),
        usings: "");

    [Fact]
    public Task Padding_is_accepted_once_on_the_type() => Check(
        new AcceptPaddingFix(),
        """
        [FixedBytes(20)] {+[WirePadded] +}public partial struct Address;
        [CanonicalSerializable] public partial record Deposit(Address From, Address? To);
        """,
        choice: 1);

    [Fact]
    public Task The_real_offset_is_written() => Check(new CorrectOffsetFix(), """
        [CanonicalSerializable] public partial record Pinned(uint A, [WireOffset([-4-]{+8+})] uint B, [WireOffset(offset: [-8-]{+16+})] ulong C);
        """);

    [Fact]
    public Task An_attribute_is_removed() => Check(new RemoveAttributeFix(), """
        [CanonicalSerializable]
        public partial record Row([WireIgnore[-, Malleable-]] ulong A, [[-WirePadded, -]Malleable] ulong? B)
        {
            [-[WireOffset(16)]
            -]public ulong C { get; init; }
        }
        """);

    [Fact]
    public Task A_memory_layout_is_removed_with_its_offsets() => Check(new RemoveMemoryLayoutFix(), """
        using System.Runtime.InteropServices;

        [CanonicalSerializable[-, StructLayout(LayoutKind.Explicit)-]]
        public partial struct Placed { [-[FieldOffset(8)] -]public ulong A; [-[field: FieldOffset(0)] -]public ulong B { get; set; } }
        """);

    [Fact]
    public async Task The_lock_accepts_one_change_alone_or_all_and_keeps_its_line_endings()
    {
        string source = LockTests.Source.Replace("uint Y", "uint Y, uint Z", StringComparison.Ordinal).Replace("Slow, Fast", "Slow, Fast, Instant", StringComparison.Ordinal);
        using var editor = new Editor(Marked.Usings + source, (LockTests.Stored + "\nfixed Shop.Gone\n  (type): bytes8\n").ReplaceLineEndings("\r\n"));

        await editor.FixAsync(new AcceptLayoutFix(), (await editor.DiagnosticsAsync()).Single(diagnostic => diagnostic.Id == "FUEL050"));

        Assert.Contains("    16     8  Z: u32\r\n", await editor.LockAsync());
        Assert.Equal(["FUEL051", "FUEL052"], (await editor.DiagnosticsAsync()).Select(diagnostic => diagnostic.Id).Order());

        await editor.FixAsync(new AcceptLayoutFix(), (await editor.DiagnosticsAsync())[0], choice: 1);

        Assert.Empty(await editor.DiagnosticsAsync());
    }

    private static async Task Check(CodeFixProvider fix, string markup, int choice = 0, string usings = "using FuelCodegen;\n")
    {
        using var editor = new Editor(usings + Removed().Replace(Added().Replace(markup, ""), "$1"));

        await editor.FixAllAsync(fix, choice);

        Assert.Equal(usings + Removed().Replace(Added().Replace(markup, "$1"), ""), await editor.SourceAsync());
        Assert.Empty(await editor.DiagnosticsAsync());
    }

    [GeneratedRegex(@"\{\+(.*?)\+\}", RegexOptions.Singleline)]
    private static partial Regex Added();

    [GeneratedRegex(@"\[-(.*?)-\]", RegexOptions.Singleline)]
    private static partial Regex Removed();
}
