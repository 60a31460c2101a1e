using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Tests.Output;

/// <summary>Every name that the output shortens gets a rival, by each route that C# offers.</summary>
public class ShadowTests
{
    // The user's own code is qualified, so only ours can go wrong.
    private const string Declarations = """
        [global::FuelCodegen.FixedBytes(8)] public readonly partial struct Key;

        public class Root;

        public partial class Outer : Root
        {
            [global::FuelCodegen.CanonicalSerializable(FieldTraits = true), global::FuelCodegen.PostcardSerializable]
            public partial record Order(ulong Id, string Name, KEY[] Keys, global::Far.Away.Level Rank, global::Far.Away.Point? At) : Plain;

            [global::FuelCodegen.CanonicalSerializable, global::FuelCodegen.PackedSerializable]
            public abstract partial record Shape
            {
                [global::FuelCodegen.Variant(0)] public sealed partial record Dot(KEY Where, byte[] Rest) : Shape;
            }
        }

        public record Plain;

        public static class Plainly
        {
            public static byte[] Encode((global::System.Guid, global::Far.Away.Level, KEY) value) =>
                global::FuelCodegen.Canonical.Encode(value);
        }
        """;

    private const string Far = """
        namespace Far.Away;
        public enum Level { Low }
        [FuelCodegen.CanonicalSerializable, FuelCodegen.PostcardSerializable] public partial record struct Point(uint X);
        """;

    private static readonly string[] Own = ["Key", "Outer", "Order", "Shape", "Dot"];

    private static readonly Lazy<List<INamedTypeSymbol>> Shortened = new(FindShortened);

    [Theory]
    [InlineData("namespace Shop.Sales { TYPES }")]
    [InlineData("namespace Shop { TYPES OWN }")]
    [InlineData("TYPES OWN")]
    [InlineData("global using Evil; namespace Evil { TYPES OWN }")]
    [InlineData("global using static Evil; public class Evil { TYPES OWN }")]
    [InlineData("ALIASES")]
    [InlineData("namespace System.Runtime.InteropServices { TYPES } namespace FuelCodegen.Storage { OWN }")]
    [InlineData("namespace Shop.Sales { public partial class Outer { TYPES public class Key; } }")]
    [InlineData("namespace Shop.Sales { public partial class Outer { VALUES public int Key; } }")]
    [InlineData("namespace Shop.Sales { public partial class Outer { public partial record Order { TYPES public class Key; } } }")]
    [InlineData("namespace Shop.Sales { public partial class Outer { public partial record Shape { VALUES } } }")]
    [InlineData("namespace Shop.Sales { NAMESPACES }")]
    public void A_rival_that_the_user_declares_changes_no_meaning(string rivals) =>
        Bindings.AssertUnchanged(Project("Shop.Sales", Fill(rivals)));

    [Theory]
    [InlineData("public class Root;", "public class Root { TYPES public class Key; }")]
    [InlineData("public class Root;", "public class Root { VALUES public int Key; }")]
    [InlineData("public record Plain;", "public record Plain { TYPES OWN }")]
    [InlineData("public record Plain;", "public record Plain { VALUES }")]
    [InlineData("class Outer :", "class Outer<NAMES, Key> :")]
    [InlineData("class Outer :", "class Outer(PARAMETERS) :")]
    public void Nor_does_one_in_a_base_type_or_a_header(string before, string after) =>
        Bindings.AssertUnchanged(Build.Compile(Source("Shop.Sales").Replace(before, Fill(after), StringComparison.Ordinal), Far));

    [Theory]
    [InlineData("")]
    [InlineData("TYPES")]
    [InlineData("global using Evil; namespace Evil { TYPES OWN }")]
    [InlineData("global using static Evil; public class Evil { VALUES }")]
    [InlineData("ALIASES")]
    public void Nor_does_one_that_reaches_the_global_namespace(string rivals) => Bindings.AssertUnchanged(Project("", Fill(rivals)));

    [Fact]
    public void Nor_does_one_that_another_assembly_adds_to_the_namespace()
    {
        var library = Build.Of(Fill("namespace Shop.Sales { TYPES }")).Reference();
        Bindings.AssertUnchanged(Project("Shop.Sales").WithAssemblyName("Other").AddReferences(library));
    }

    [Theory]
    [InlineData("namespace Shop { TYPES OWN }")]
    [InlineData("TYPES OWN")]
    [InlineData("global using Evil; namespace Evil { TYPES OWN }")]
    [InlineData("ALIASES")]
    [InlineData("namespace Shop.Sales.System { class Inner; } namespace Shop.Sales.FuelCodegen { class Inner; }")]
    public void Nor_does_one_that_another_generator_puts_further_out(string rivals) =>
        Bindings.AssertUnchanged(Project("Shop.Sales"), Fill(rivals));

    [Fact]
    public void Nor_does_a_property_that_another_generator_makes_of_a_field() => Bindings.AssertUnchanged(
        Project("Shop.Sales", "namespace Shop.Sales { public partial class Outer { internal static int _codecFeatures = 1; } }"),
        "namespace Shop.Sales { public partial class Outer { public static int CodecFeatures => _codecFeatures; } }");

    [Fact]
    public void Qualified_names_survive_what_another_generator_puts_in_the_very_namespace()
    {
        var output = Bindings.Generate(Bindings.Qualifying(Project("Shop.Sales")), Fill("namespace Shop.Sales { TYPES }"));

        Bindings.AssertCompiles(output);
    }

    [Theory]
    [InlineData("Names")]
    [InlineData("Hierarchies")]
    [InlineData("Members")]
    public void Awkward_declarations_keep_their_meaning(string file) =>
        Bindings.AssertUnchanged(Build.Compile(DeclarationTests.Source(file)));

    [Fact]
    public void Types_that_share_a_name_keep_their_meaning() => Bindings.AssertUnchanged(Build.Compile("""
        using FuelCodegen;
        namespace One { public enum Level { A } [System.Obsolete] public enum Old { A } public enum HashCode { A } }
        namespace Two { public enum Level { B } [System.Obsolete("No.", error: true)] public enum Gone { A } }
        namespace Shop.Inner { public enum Level { C } }
        namespace Shop
        {
            [CanonicalSerializable] public partial record All(One.Level A, Two.Level B, Inner.Level C, One.Old D, One.HashCode[] E);
            [CanonicalSerializable] public partial record Named(One.Level Level, One.Level[] Levels);
            [CanonicalSerializable, System.Obsolete] public partial record Late(Two.Gone A);
            [CanonicalSerializable] public partial record Leaf(byte A);

            [CanonicalSerializable]
            public abstract partial record Tree
            {
                [Variant(0)] public sealed partial record Leaf(Shop.Leaf Value) : Tree;
                [Variant(1)] public sealed partial record Fork(Leaf Left, Shop.Leaf Right, Fork.Leaf? Third) : Tree;
            }
        }
        """));

    private static string Source(string space) => space == ""
        ? Declarations.Replace("KEY", "global::Key", StringComparison.Ordinal)
        : $"namespace {space};\n{Declarations.Replace("KEY", $"global::{space}.Key", StringComparison.Ordinal)}";

    private static CSharpCompilation Project(string space, params string[] more) => Build.Compile([Source(space), Far, .. more]);

    private static string Fill(string template)
    {
        var names = Shortened.Value.Select(type => type.Name).Distinct().ToList();
        (string Mark, string Text)[] parts =
        [
            ("TYPES", string.Concat(Shortened.Value.Select(Rival).Distinct())),
            ("OWN", string.Concat(Own.Select(name => $"public class {name};"))),
            ("VALUES", string.Concat(names.Select(name => $"public static int {name} => 0;"))),
            ("ALIASES", string.Concat(names.Select(name => $"global using {name} = System.Uri;"))),
            ("NAMESPACES", string.Concat(names.Select(name => $"namespace {name} {{ class Inner; }}"))),
            ("NAMES", "CanonicalWriter, HashCode, MethodImplOptions, Level"),
            ("PARAMETERS", string.Join(", ", names.Select(name => $"int {name}"))),
        ];
        return parts.Aggregate(template, (text, part) => text.Replace(part.Mark, part.Text, StringComparison.Ordinal));
    }

    // A rival attribute is a real one, which the compiler would take without a word.
    private static string Rival(INamedTypeSymbol type)
    {
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => parameter.Name))}>";
        string parent = type.Name.EndsWith("Attribute", StringComparison.Ordinal) ? " : global::System.Attribute" : "";
        return $"public class {type.Name}{parameters}{parent};";
    }

    private static List<INamedTypeSymbol> FindShortened()
    {
        var output = Bindings.Generate(Project("Shop.Sales"));
        var types =
            from tree in output.SyntaxTrees.Skip(2)
            let model = output.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes(node => node is not UsingDirectiveSyntax).OfType<SimpleNameSyntax>()
            where name.GetFirstToken().GetPreviousToken().Text is not ("." or "::")
            let symbol = model.GetSymbolInfo(name).Symbol
            let type = name.Parent is AttributeSyntax ? symbol?.ContainingType : symbol as INamedTypeSymbol
            where type is { ContainingType: null, SpecialType: SpecialType.None } && type.ContainingNamespace.Name != "Sales"
            select type.OriginalDefinition;
        var found = types.Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default).ToList();
        string[] expected = ["ICanonical", "ReadOnlySpan", "MethodImplAttribute", "JsonIgnoreAttribute", "HashCode", "Level", "Point"];
        Assert.Empty(expected.Except(found.Select(type => type.Name)));
        return found;
    }
}
