using System.Diagnostics.CodeAnalysis;
using FuelCodegen.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>A build skips the analyzers when a declaration has an error, so a generator reports ours then, and only then.</summary>
public class HiddenCauseTests
{
    private const string Closed = "[CanonicalSerializable(FieldTraits = true)] public record Order(ulong Id);";

    [Theory]
    [InlineData(Closed + "class Use { void Read(Order.View view) { } }", "FUEL001")]
    [InlineData(Closed + "interface IUse : IIdField;", "FUEL001")]
    [InlineData(Closed + "class Use { const int At = Order.Offsets.Id; }", "FUEL001")]
    [InlineData(Closed + "class Store<T> where T : ICanonical<T>; class Use : Store<Order>;", "FUEL001")]
    [InlineData("class Outer { [FixedBytes(8)] public partial struct Id; const int Size = Id.Length; }", "FUEL001")]
    [InlineData("[CanonicalSerializable] partial record Order(Uri Site, ulong Id) { const int At = Offsets.Id; }", "FUEL003")]
    [InlineData(
        "[CanonicalSerializable] abstract partial record U; [Variant(0)] partial record A : U; record B(B.Offsets At) : U;", "FUEL021")]
    public void The_cause_of_an_error_in_a_declaration_is_reported(string source, string id) =>
        Assert.Equal([id], Reported(source, isBuild: true));

    [Theory]
    [InlineData(Closed + "class Use { int At() => Order.Offsets.Id; }", true)]
    [InlineData("[CanonicalSerializable] partial record Order(ulong Id) { void Read(View view, Missing other) { } }", true)]
    [InlineData(Closed + "class Use { void Read(Order.View view) { } }", false)]
    public void Nothing_is_said_twice(string source, bool isBuild) => Assert.Empty(Reported(source, isBuild));

    private static IEnumerable<string> Reported(string source, bool isBuild) => CSharpGeneratorDriver
        .Create([new HiddenCauseGenerator().AsSourceGenerator()], parseOptions: Build.ParseOptions, optionsProvider: new Options(isBuild))
        .RunGenerators(Build.Compile(source, Marked.Usings))
        .GetRunResult().Diagnostics.Select(diagnostic => diagnostic.Id);

    private sealed class Options(bool isBuild) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Global(isBuild);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Global(bool isBuild) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            (value = isBuild && key == HiddenCauseGenerator.IsBuild ? "true" : null) is not null;
    }
}
