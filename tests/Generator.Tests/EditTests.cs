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

    [Fact]
    public void After_each_edit_the_output_is_that_of_a_new_build()
    {
        var compilation = Build.Compile(Edited, Marked);
        var driver = Build.NewDriver(compilation).RunGenerators(compilation);
        foreach (var (from, to) in Edits)
        {
            var before = Output(driver);
            compilation = Edit(compilation, from, to);
            driver = driver.RunGenerators(compilation);

            Assert.NotEqual(before, Output(driver));
            Assert.Equal(Output(Build.NewDriver(compilation).RunGenerators(compilation)), Output(driver));
        }
    }

    [Fact]
    public void A_syntax_error_that_ends_a_namespace_early_is_seen()
    {
        var compilation = Build.Compile("namespace Shop; class Broken { class Inner { } } [FuelCodegen.CanonicalSerializable] partial class After;");
        var edited = Edit(compilation, "class Broken", "partial Typo Broken");

        Assert.Equal(Output(Build.NewDriver(edited).RunGenerators(edited)), Output(Build.NewDriver(compilation).RunGenerators(compilation).RunGenerators(edited)));
    }

    [Fact]
    public void A_changed_reference_is_seen()
    {
        var compilation = Build.Compile("[FuelCodegen.CanonicalSerializable] public partial record Holder(Foreign A);");
        var library = Build.Of("public enum Foreign { One }").Reference();
        var driver = Build.NewDriver(compilation).RunGenerators(compilation);
        var referencing = compilation.WithAssemblyName("Other").AddReferences(library);
        foreach (var next in new[] { referencing, referencing.RemoveReferences(library), referencing })
        {
            driver = driver.RunGenerators(next);

            Assert.Equal(Output(Build.NewDriver(next).RunGenerators(next)), Output(driver));
        }
    }

    private static CSharpCompilation Edit(CSharpCompilation compilation, string from, string to)
    {
        var tree = compilation.SyntaxTrees[0];
        return compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(tree.GetText().Replace(tree.ToString().IndexOf(from, StringComparison.Ordinal), from.Length, to)));
    }

    private static List<string> Output(GeneratorDriver driver) =>
        [.. driver.GetRunResult().Results.SelectMany(result => result.GeneratedSources).OrderBy(source => source.HintName, StringComparer.Ordinal).Select(source => source.SourceText.ToString())];
}
