using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Tests;

/// <summary>Each edit changes the code of a type whose own text it leaves alone, by another route.</summary>
public class EditTests
{
    private const string Marked = """
        using FuelCodegen;
        using static Statics;
        using Aliased = Real;

        [CanonicalSerializable] public partial record Deep(Middle A, ulong B);
        [CanonicalSerializable] public partial record Sized([WireLength(Lengths.Key)] byte[] A, ulong B);
        [CanonicalSerializable] public partial record Imported([WireLength(Count)] byte[] A, ulong B);
        [CanonicalSerializable] public partial record Renamed(Aliased A, ulong B);
        [CanonicalSerializable] public partial record Coded(System.Guid A, ulong B);
        [CanonicalSerializable] public partial record Heir : Base;
        [CanonicalSerializable] public partial class Parted;
        [CanonicalSerializable] public abstract partial record Union;
        [CanonicalSerializable] public partial record Chosen(Choice A);
        [CanonicalSerializable(FieldTraits = true)] public partial record Second(ulong Amount);
        """;

    private const string Edited = """
        using FuelCodegen;
        [assembly: WireCodec(typeof(GuidCodec))]

        [CanonicalSerializable] public partial record Middle(Inner A);
        [CanonicalSerializable] public partial record Inner(ulong X);
        public static class Lengths { public const int Key = Root.Words * 8; }
        public static class Root { public const int Words = 2; }
        public static class Statics { public const int Count = 24; }
        [FixedBytes(32)] public partial struct Real;
        public class GuidCodec : ICanonical<System.Guid> { public static int StaticSize => 16; }
        public record Base { public uint Inherited; }
        public partial class Parted { public ushort Elsewhere; }
        [Variant(0)] public partial record Case : Union;
        [Variant(1)] public partial record Loose : object;
        public enum Choice { Yes }
        [CanonicalSerializable(FieldTraits = true)] public partial record First(ulong Amount);
        public class Unrelated { }
        [CanonicalSerializable] public partial record Last(ulong A);
        """;

    private static readonly (string From, string To)[] Edits =
    [
        ("ulong X", "ulong X, ulong Y"),
        ("Words = 2", "Words = 3"),
        ("Count = 24", "Count = 40"),
        ("FixedBytes(32)", "FixedBytes(64)"),
        ("=> 16", "=> 24"),
        ("uint Inherited", "bool Inherited"),
        ("ushort Elsewhere", "bool Elsewhere"),
        ("Variant(0)", "Variant(7)"),
        (": object", ": Union"),
        ("Case : Union", "Case"),
        ("{ Yes }", "{ Yes, No }"),
        ("First(ulong Amount)", "First(uint Amount)"),
        ("Unrelated { }", "Unrelated {\n#if NEVER\n}"),
        ("#if NEVER", ""),
        ("enum Choice", "enum Gone"),
        ("using FuelCodegen;", "global using Choice = System.DayOfWeek; using FuelCodegen;"),
    ];

    private static readonly string[] Distant =
    [
        """
        using FuelCodegen;
        namespace Shop;
        using Measures;
        [CanonicalSerializable] public partial record Cached(ulong Id, [WireIgnore] ulong Cache) : Shared;
        [CanonicalSerializable] public partial record Measured(Size Size);
        [CanonicalSerializable] public partial record Parent(ulong Id);
        [CanonicalSerializable] public partial record Child(ulong Id) : Parent(Id);
        """,
        "/* usings */ namespace Measures { public enum Size { Small } }",
        """
        namespace Shop;
        public class NotOurs : System.Attribute;
        public class Bystander;
        public class Neighbour;
        public record Shared { public class Nested; public static int Constant; }
        public partial record Parent { public static int Spare; }
        """,
        "[FuelCodegen.CanonicalSerializable] public partial record Outside(ulong[] Items);",
    ];

    private static readonly (string From, string To)[] DistantEdits =
    [
        ("class NotOurs", "class WireIgnoreAttribute"),
        ("class Bystander", "class Measures"),
        ("class Neighbour", "class CanonicalWriter"),
        ("class Nested", "class CanonicalReader"),
        ("int Constant", "int MethodImplOptions"),
        ("int Spare", "int IdOffset"),
        ("/* usings */", "global using HashCode = System.Uri;"),
    ];

    [Fact]
    public void After_each_edit_the_output_is_that_of_a_new_build()
    {
        var compilation = Build.Compile(Edited, Marked);
        var driver = RunCold(compilation);
        foreach (var (from, to) in Edits)
        {
            var before = Output(driver);
            compilation = Edit(compilation, from, to);
            driver = driver.RunGenerators(compilation);

            Assert.NotEqual(before, Output(driver));
            Assert.Equal(Output(RunCold(compilation)), Output(driver));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_sequence_of_edits_the_output_is_that_of_a_new_build(int seed)
    {
        var random = new Random(seed);
        var compilation = Build.Compile([Edited, Marked, .. Distant]);
        var driver = RunCold(compilation);
        var edits = Edits.Concat(DistantEdits).Where(edit => edit.To != "").ToArray();
        var outputs = new HashSet<string>();
        for (int step = 0; step < 25; step++)
        {
            // An edit that has been made is undone.
            var (from, to) = edits[random.Next(edits.Length)];
            compilation = TryEdit(compilation, to, from) ?? TryEdit(compilation, from, to) ?? compilation;
            driver = driver.RunGenerators(compilation);

            string output = string.Concat(Output(driver));
            Assert.Equal(string.Concat(Output(RunCold(compilation))), output);
            outputs.Add(output);
        }

        Assert.True(outputs.Count > 8, "The edits should change the output.");
    }

    [Fact]
    public void A_rename_far_from_a_type_is_seen_and_so_is_its_undoing()
    {
        var first = Build.Compile(Distant);
        var driver = RunCold(first);
        var original = Output(driver);
        foreach (var (from, to) in DistantEdits)
        {
            var edited = Edit(first, from, to);
            driver = driver.RunGenerators(edited);
            Assert.NotEqual(original, Output(driver));
            Assert.Equal(Output(RunCold(edited)), Output(driver));

            driver = driver.RunGenerators(first);
            Assert.Equal(original, Output(driver));
        }
    }

    [Fact]
    public void A_syntax_error_that_ends_a_namespace_early_is_seen()
    {
        var compilation = Build.Compile(
            "namespace Shop; class Broken { class Inner { } } [FuelCodegen.CanonicalSerializable] partial class After;");
        var edited = Edit(compilation, "class Broken", "partial Typo Broken");

        Assert.Equal(Output(RunCold(edited)), Output(RunCold(compilation).RunGenerators(edited)));
    }

    [Fact]
    public void A_changed_reference_is_seen()
    {
        var compilation = Build.Compile("[FuelCodegen.CanonicalSerializable] public partial record Holder(Foreign A);");
        var library = Build.Of("public enum Foreign { One }").Reference();
        var driver = RunCold(compilation);
        var referencing = compilation.WithAssemblyName("Other").AddReferences(library);
        foreach (var next in new[] { referencing, referencing.RemoveReferences(library), referencing })
        {
            driver = driver.RunGenerators(next);

            Assert.Equal(Output(RunCold(next)), Output(driver));
        }
    }

    // Steps are not tracked, as in a real build. With tracking, Roslyn 5.0 loses a file of any generator after a global alias is added.
    private static GeneratorDriver RunCold(CSharpCompilation compilation) =>
        CSharpGeneratorDriver.Create([new WireGenerator().AsSourceGenerator()], parseOptions: Build.ParseOptions)
            .RunGenerators(compilation);

    private static CSharpCompilation Edit(CSharpCompilation compilation, string from, string to) =>
        TryEdit(compilation, from, to) ?? throw new ArgumentException($"No file has '{from}'.");

    private static CSharpCompilation? TryEdit(CSharpCompilation compilation, string from, string to)
    {
        foreach (var tree in compilation.SyntaxTrees)
        {
            if (tree.ToString().IndexOf(from, StringComparison.Ordinal) is >= 0 and var at)
            {
                return compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(tree.GetText().Replace(at, from.Length, to)));
            }
        }

        return null;
    }

    private static List<string> Output(GeneratorDriver driver) =>
    [
        .. driver.GetRunResult().Results
            .SelectMany(result => result.GeneratedSources)
            .OrderBy(source => source.HintName, StringComparer.Ordinal)
            .Select(source => source.SourceText.ToString()),
    ];
}
