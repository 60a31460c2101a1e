using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Tests;

public class IncrementalityTests
{
    private static readonly string[] Files =
    [
        "using FuelCodegen; [CanonicalSerializable(FieldTraits = true)] public partial record Coin(ulong Amount, byte[] Memo) "
            + "{ public int Twice() => 2; }",
        "using FuelCodegen; [CanonicalSerializable(FieldTraits = true)] public partial record Note(ulong Amount, Point At);",
        "using FuelCodegen; [CanonicalSerializable] public partial record struct Point(uint X); [FixedBytes(8)] public partial struct Key;",
        "using FuelCodegen; [CanonicalSerializable] public abstract partial record Choice; "
            + "[Variant(0)] public partial record Yes(Coin[] Coins) : Choice;",
        "public class Unrelated { }",
    ];

    [Theory]
    [InlineData(4, "{ }", "{ public int Added; }", "")]
    [InlineData(4, "Unrelated", "Version", "")]
    [InlineData(0, "Twice", "Double", "")]
    [InlineData(0, "=> 2", "=> 3", "")]
    [InlineData(0, "using", "// A comment that moves every line.\n\nusing", "")]
    [InlineData(0, "byte[] Memo", "string Memo", "Coin IMemoField")]
    [InlineData(0, "byte[] Memo", "byte[] Memo, bool Fresh", "Coin IFreshField")]
    [InlineData(2, "uint X", "ushort X", "Point")]
    [InlineData(2, "uint X", "uint X, uint Y", "Note Point")]
    [InlineData(3, "Variant(0)", "Variant(1)", "Choice Yes")]
    public void An_edit_regenerates_only_the_files_whose_text_it_changes(int file, string before, string after, string expected)
    {
        var first = Build.Compile(Files);
        var driver = Build.NewDriver(first).RunGenerators(first);
        var tree = first.SyntaxTrees[file];
        string text = Files[file].Replace(before, after, StringComparison.Ordinal);
        var second = first.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(text, Build.ParseOptions, tree.FilePath));

        var steps = Result(driver.RunGenerators(second)).TrackedOutputSteps.SelectMany(output => output.Value).ToList();
        var rerun = steps.Where(step => step.Outputs.Any(output =>
            output.Reason is IncrementalStepRunReason.New or IncrementalStepRunReason.Modified or IncrementalStepRunReason.Unchanged));

        Assert.True(steps.Count >= 9, "Six types and three traits have an output step each.");
        Assert.Equal(expected, string.Join(' ', rerun.Select(NameOf).Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void The_cached_models_hold_no_symbol_syntax_or_location()
    {
        var input = Build.Compile(DeclarationTests.Source("Members"), DeclarationTests.Source("Hierarchies"));
        var steps = Result(Build.NewDriver(input).RunGenerators(input)).TrackedSteps;
        var reached = new HashSet<object>(ReferenceEqualityComparer.Instance);
        foreach (var output in steps[WireGenerator.TypesStep].Concat(steps[WireGenerator.TraitsStep]).SelectMany(step => step.Outputs))
        {
            Reach(output.Value, reached);
        }

        Assert.Contains(reached, value => value is Model.ListType);
        Assert.DoesNotContain(
            reached,
            value => value.GetType().Namespace?.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal) == true);
    }

    private static GeneratorRunResult Result(GeneratorDriver driver) =>
        driver.GetRunResult().Results.Single(result => result.Generator.GetGeneratorType() == typeof(WireGenerator));

    private static string NameOf(IncrementalGeneratorRunStep step) => step.Inputs[0].Source.Outputs[step.Inputs[0].OutputIndex].Value switch
    {
        Model.FileModel model => model.Scope.SimpleName,
        var trait => ((Model.TraitFile)trait).Use.Trait.SimpleName,
    };

    private static void Reach(object? value, HashSet<object> reached)
    {
        if (value is null or string || value.GetType().IsPrimitive || !reached.Add(value))
        {
            return;
        }

        var parts = value is Array array ? array.Cast<object?>() : FieldsOf(value.GetType()).Select(field => field.GetValue(value));
        foreach (object? part in parts)
        {
            Reach(part, reached);
        }
    }

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null
            ? []
            : type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
                .Concat(FieldsOf(type.BaseType));
}
