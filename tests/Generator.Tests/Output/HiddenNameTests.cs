using FuelCodegen.Generator.Tests.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Tests.Output;

public class HiddenNameTests
{
    private const string Source = """
        namespace Shop;
        [FuelCodegen.CanonicalSerializable] public partial record Line(ulong Amount);
        public partial class Outer { [FuelCodegen.CanonicalSerializable] public partial record Order(Line First, ulong[] Rest); }
        """;

    [Theory]
    [InlineData("class JsonIgnoreAttribute : System.Attribute;", "Line Outer.Order")]
    [InlineData("struct CanonicalWriter;", "Line Outer.Order")]
    [InlineData("class ReadOnlySpan<T>;", "Line Outer.Order")]
    [InlineData("partial class Outer { class Line; }", "Outer.Order")]
    [InlineData("partial class Outer { static int CodecFeatures => 0; }", "Outer.Order")]
    [InlineData("class ReadOnlySpan; class Formatter; partial record Line { static int CanonicalWriter => 0; }", "")]
    public void A_name_that_another_generator_takes_over_is_an_error_at_the_type(string other, string expected)
    {
        Assert.Equal(expected, Reported(Build.Compile(Source), other));
        Assert.Equal("", Reported(Bindings.Qualifying(Build.Compile(Source)), other));
    }

    private static string Reported(CSharpCompilation input, string other)
    {
        var driver = Build.NewDriver(input).AddGenerators([new Other($"namespace Shop; {other}").AsSourceGenerator()]);
        driver.RunGeneratorsAndUpdateCompilation(input, out var output, out _);
        var found = Analysis.Run(output).Where(diagnostic => diagnostic.Id is "FUEL049" or "AD0001");
        return string.Join(' ', found.Select(diagnostic => diagnostic.GetMessage(null).Split('\'')[1]).Order(StringComparer.Ordinal));
    }

    private sealed class Other(string text) : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.CompilationProvider, (output, _) => output.AddSource("Other", text));
    }
}
