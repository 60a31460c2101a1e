using FuelCodegen.Conformance;

namespace FuelCodegen.Generator.Tests;

/// <summary>The awkward declarations that lie beside the vectors.</summary>
public class SharedDeclarationTests
{
    [VectorFact("../declarations")]
    public void Every_declaration_compiles_without_a_warning_and_gives_its_hex()
    {
        string[] files = Directory.GetFiles(Vectors.PathOf("../declarations"), "*.cs");
        Assert.NotEmpty(files);
        Assert.All(files, file => Samples.Check(Build.Of(File.ReadAllText(file)).Clean().Load()));
    }
}
