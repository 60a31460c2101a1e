using FuelCodegen.Analyzers.Lock;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Tests.Analyzers;

public class LockTests
{
    public const string Source = """
        namespace Shop;

        [FixedBytes(32)] public partial struct Address;
        [FixedBytes(32)] public partial struct Asset;
        public enum Speed : byte { Slow, Fast }

        [CanonicalSerializable(Prefix = 7)] public abstract partial record Payment(ulong Id);
        [Variant(0)] public partial record Coin(ulong Id, Address To, [Malleable] ulong Amount) : Payment(Id);
        [Variant(1)] public partial record Note(ulong Id, string Text, Speed Speed) : Payment(Id);

        [CanonicalSerializable] public partial record struct Point(uint X, uint Y);
        [CanonicalSerializable] public partial record Box<T>(T Item) where T : ICanonical<T>;
        [CanonicalSerializable] public partial record Order(Point At, byte[] Data, Payment[] Paid, [WireLength(2)] ulong[] Pair, Box<Asset>? Gift);
        """;

    // Users have this text in their repositories. It may never change.
    public const string Stored = """
        format 1

        fixed Shop.Address
          (type): bytes32

        fixed Shop.Asset
          (type): bytes32

        canonical Shop.Box<$1>
             0     ?  Item: $1

        canonical Shop.Coin
          (variant of): Shop.Payment
            16     8  Id: u64
            24    32  To: Shop.Address
            56     8  Amount: u64, malleable

        canonical Shop.Note
          (variant of): Shop.Payment
            16     8  Id: u64
            24     8  Text: string
            32     8  Speed: Shop.Speed

        canonical Shop.Order
             0    16  At: Shop.Point
            16     8  Data: bytes
            24     8  Paid: list<Shop.Payment>
            32    16  Pair: array2<u64>
            48     ?  Gift: option<Shop.Box<Shop.Asset>>

        canonical Shop.Payment
          (union): tagged
          (prefix): 7
          Shop.Coin: tag 0
          Shop.Note: tag 1

        canonical Shop.Point
             0     8  X: u32
             8     8  Y: u32

        enum Shop.Speed
          (type): u8
          Slow: 0
          Fast: 1

        """;

    [Fact]
    public void The_format_is_fixed_and_reads_the_same_with_generated_code_or_without()
    {
        Assert.Equal(Stored, Accept(Compile(Source), "format 1"));
        Assert.Empty(Analysis.Run(Build.Of(Source, Marked.Usings).Output, Stored));
    }

    [Theory]
    [InlineData("uint X, uint Y", "uint {|FUEL050:Y|}, uint X", "The canonical layout of 'Shop.Point' changed at 'Y': WireLayouts.txt has 'X: u32' (8 bytes at offset 0), and the code has 'Y: u32' (8 bytes at offset 0); undo")]
    [InlineData("uint X, uint Y", "uint X, uint {|FUEL050:Z|}, uint Y", "at 'Z': WireLayouts.txt has no such line, and the code has 'Z: u32'")]
    [InlineData("Point(uint X, ", "{|FUEL050:Point|}(", "at 'X': WireLayouts.txt has 'X: u32' (8 bytes at offset 0), and the code has no such line")]
    [InlineData("string Text", "string? {|FUEL050:Text|}", "has 'Text: string' (8 bytes at offset 24), and the code has 'Text: option<string>' (at offset 24)")]
    [InlineData("[Malleable] ulong Amount", "ulong {|FUEL050:Amount|}", "has 'Amount: u64, malleable'")]
    [InlineData("[WireLength(2)] ulong[] Pair", "ulong[] {|FUEL050:Pair|}", "'Pair: list<u64>'")]
    [InlineData("Payment(ulong Id);", "Payment(ulong Id) { public bool {|FUEL050:Late|}; }", "'Late: bool'")]
    [InlineData("7)] public abstract partial record Payment", "8)] public abstract partial record {|FUEL050:Payment|}", "has '(prefix): 7', and the code has '(prefix): 8'")]
    [InlineData("[Variant(1)] public partial record Note", "[Variant(2)] public partial record {|FUEL050:Note|}", "has 'Shop.Note: tag 1', and the code has 'Shop.Note: tag 2'")]
    [InlineData("[FixedBytes(32)] public partial struct Asset", "[FixedBytes(64)] public partial struct {|FUEL050:Asset|}", "'(type): bytes64'")]
    [InlineData("[FixedBytes(32)] public partial struct Address", "[FixedBytes(8)] public partial struct {|FUEL050:Address|}", "'(type): bytes8'")]
    [InlineData("Slow, Fast", "Slow, Steady, {|FUEL050:Fast|}", "has 'Fast: 1', and the code has 'Fast: 2'")]
    [InlineData("Slow, Fast", "Slow, Fast, {|FUEL052:Instant|}", "The case 'Instant: 2' in the enum layout of 'Shop.Speed' is not in WireLayouts.txt yet")]
    [InlineData("namespace Shop;", "namespace Shop; [CanonicalSerializable] public partial record {|FUEL052:Date|}(DayOfWeek Day);", "The canonical layout of 'Shop.Date' is not in")]
    [InlineData("namespace Shop;", "namespace Shop; [Variant(5)] public partial record {|FUEL052:Cash|}(ulong Id) : Payment(Id);", "'Shop.Cash: tag 5'")]
    [InlineData("uint Y", "uint {|FUEL053:Height|}", "gives the same bytes, but WireLayouts.txt has 'Y: u32' where the code has 'Height: u32'")]
    [InlineData("Slow, Fast", "Slow, {|FUEL053:Quick|}", "'Quick: 1'")]
    [InlineData("Address To", "Asset {|FUEL053:To|}", "'To: Shop.Asset'")]
    [InlineData("record Order", "record {|FUEL053:Purchase|}", "has 'Shop.Order' where the code has 'Shop.Purchase'")]
    [InlineData("uint Y", "Half {|FUEL003:Y|}", "Half")]
    [InlineData("Speed Speed", "Speed Speed, Uri {|FUEL003:Link|}", "Uri")]
    public void One_edit_is_one_diagnostic_that_accepting_clears(string from, string to, string message)
    {
        var marked = new Marked(Edit(Source, from, to));
        var compilation = Compile(marked.Source);

        Assert.Contains(message, Assert.Single(marked.Expect(Analysis.Run(compilation, Stored))));
        Assert.DoesNotContain(Analysis.Run(compilation, Accept(compilation, Stored)), diagnostic => diagnostic.Id.StartsWith("FUEL05", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("byte[] Data, Payment[] Paid", "ReadOnlyMemory<byte> Data, List<Payment> Paid")]
    [InlineData("record struct Point(uint X, uint Y);", "class Point { public uint X; [WireIgnore] public Uri? Link; public uint Y { get; init; } }")]
    [InlineData("Slow, Fast", "Fast = 1, Slow = 0")]
    [InlineData("Box<T>(T Item) where T : ICanonical<T>", "Box<TItem>(TItem Item) where TItem : ICanonical<TItem>")]
    public void An_edit_that_keeps_the_bytes_and_names_is_quiet(string from, string to) => Assert.Empty(Analysis.Run(Compile(Edit(Source, from, to)), Stored));

    [Fact]
    public void Moving_every_type_to_another_namespace_is_no_error()
    {
        var diagnostics = Analysis.Run(Compile(Edit(Source, "namespace Shop", "namespace Store")), Stored);

        Assert.Equal(["FUEL053"], diagnostics.Select(diagnostic => diagnostic.Id).Distinct());
    }

    [Fact]
    public void A_removed_type_is_an_error_at_its_entry_and_a_removed_variant_at_its_union()
    {
        var type = Assert.Single(Analysis.Run(Compile(Edit(Source, "[CanonicalSerializable] public partial record Order", "// ")), Stored));
        var variant = Assert.Single(Analysis.Run(Compile(Edit(Source, "[Variant(1)]", "// ")), Stored));

        Assert.Equal(("FUEL051", "canonical Shop.Order"), (type.Id, Stored.Substring(type.Location.SourceSpan.Start, type.Location.SourceSpan.Length)));
        Assert.Contains("'Shop.Payment' changed at 'Shop.Note'", variant.GetMessage(null));
    }

    [Fact]
    public void Switching_nullable_on_is_an_error()
    {
        const string Named = "[CanonicalSerializable] public partial record Person(string {|FUEL050:Name|}, ulong Age);";
        string locked = Accept(Compile("#nullable disable\n" + new Marked(Named).Source), "");
        var marked = new Marked(Named.Replace("string", "string?", StringComparison.Ordinal));

        marked.Expect(Analysis.Run(Compile(marked.Source), locked));
    }

    [Fact]
    public void A_change_deep_in_a_referenced_assembly_is_an_error_at_the_member_that_leads_to_it()
    {
        var marked = new Marked("[CanonicalSerializable] public partial record Receipt(ulong Number, Shop.Order {|FUEL050:For|}, ulong Total);");
        var library = Build.Of(Source, Marked.Usings);
        string locked = Accept(Against(library.Reference()), "");

        // An editor references a project's source where the command line has its metadata.
        Assert.Empty(Analysis.Run(Against(library.Output.ToMetadataReference()), locked));
        var messages = marked.Expect(Analysis.Run(Against(Build.Of(Edit(Source, "string Text", "ulong Extra, string Text"), Marked.Usings).Reference()), locked));

        Assert.StartsWith("The canonical layout of the referenced type 'Shop.Note' changed at 'Extra'", messages[0]);

        CSharpCompilation Against(MetadataReference reference) => Compile(marked.Source).WithAssemblyName("Till").AddReferences(reference);
    }

    [Theory]
    [InlineData("Pair<TA, TB>(", "Pair<TB, TA>(")]
    [InlineData(": Either<TA, TB>", ": Either<TB, TA>")]
    public void Swapping_type_parameters_is_an_error(string from, string to)
    {
        const string Generic = """
            [CanonicalSerializable] public partial record Pair<TA, TB>(TA[] A, TB? B) where TA : ICanonical<TA> where TB : class, ICanonical<TB>;
            [CanonicalSerializable] public abstract partial record Either<TA, TB>;
            [Variant(0)] public partial record Left<TA, TB>(ulong A) : Either<TA, TB>;
            """;

        var diagnostics = Analysis.Run(Compile(Edit(Generic, from, to)), Accept(Compile(Generic), ""));

        Assert.Equal(["FUEL050"], diagnostics.Select(diagnostic => diagnostic.Id).Distinct());
    }

    [Fact]
    public void A_referenced_types_attribute_on_a_backing_field_is_locked()
    {
        const string Holder = "[CanonicalSerializable] public partial record Holder(Base Held);";

        string locked = Accept(Compile(Holder).WithAssemblyName("Till").AddReferences(Build.Of(InheritanceTests.HiddenAttributes, Marked.Usings).Reference()), "");

        Assert.All(["One: array1<u64>", "Backed: u64, malleable", "Given: u64, malleable"], line => Assert.Contains(line, locked, StringComparison.Ordinal));
    }

    [Fact]
    public void A_codec_that_grows_is_one_error()
    {
        var marked = new Marked("""
            public struct Stamp : ICanonical<Stamp> { public static int StaticSize => 8; }
            [CanonicalSerializable] public partial record Inner(Stamp {|FUEL050:At|}, ulong After);
            [CanonicalSerializable] public partial record Outer(Inner Inner, ulong After);
            """);

        var messages = marked.Expect(Analysis.Run(Compile(marked.Source), Accept(Compile(Edit(marked.Source, "=> 8", "=> 0")), "")));

        Assert.Contains("has 'At: codec Stamp' (0 bytes at offset 0), and the code has 'At: codec Stamp' (8 bytes at offset 0)", messages[0]);
    }

    [Theory]
    [InlineData("    56     8  Amount", "    64     8  Amount", "FUEL050")]
    [InlineData("enum Shop.Speed\n  (type): u8\n  Slow: 0\n  Fast: 1\n", "", "FUEL052")]
    public void A_lock_that_was_edited_by_hand_is_held_to_the_code(string from, string to, string id) =>
        Assert.Equal(id, Assert.Single(Analysis.Run(Compile(Source), Edit(Stored, from, to))).Id);

    [Fact]
    public void The_file_may_be_saved_as_editors_save_it_and_keeps_its_comments()
    {
        string commented = "# Ours.\n" + Edit(Stored, "canonical Shop.Point", "# Agreed with the bank.\ncanonical Shop.Point") + "\n# The end.\n";
        string saved = "\uFEFF" + commented.Replace("\n  ", "\n\t", StringComparison.Ordinal).Replace("\n", " \r\n", StringComparison.Ordinal);

        Assert.Empty(Analysis.Run(Compile(Source), saved));
        Assert.Equal(commented, Accept(Compile(Source), saved));
    }

    [Theory]
    [InlineData("     8     8  Y: u32", "<<<<<<< HEAD\n  Y: u32\n=======\n  Y: u64\n>>>>>>> other", "line 39: it has the markers of an unfinished merge")]
    [InlineData("format 1", "format 2", "line 1: it has format 2, and this version of FuelCodegen reads format 1")]
    [InlineData("format 1", "", "line 3: it must start with 'format 1'")]
    [InlineData("fixed Shop.Asset", "fixed Shop.Address", "line 6: it has this entry on line 3 too")]
    [InlineData("Item: $1", "Item $1", "line 10: this line is neither")]
    public void A_damaged_file_is_one_error_that_says_where_and_why(string from, string to, string message)
    {
        var diagnostic = Assert.Single(Analysis.Run(Compile(Source), Edit(Stored, from, to)));

        Assert.Equal("FUEL054", diagnostic.Id);
        Assert.Contains(message, diagnostic.GetMessage(null));
    }

    private static CSharpCompilation Compile(string source) => Build.Compile(source, Marked.Usings);

    private static string Edit(string text, string from, string to)
    {
        Assert.Contains(from, text);
        return text.Replace(from, to, StringComparison.Ordinal);
    }

    private static string Accept(Compilation compilation, string locked) =>
        new LockComparison(LockFile.Parse(SourceText.From(locked)), compilation, default).Accept(_ => true).Render("\n");
}
