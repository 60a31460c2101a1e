using System.Runtime.CompilerServices;
using Basic.Reference.Assemblies;
using FuelCodegen.Benchmarks.Generator;
using FuelCodegen.Contracts;
using FuelCodegen.Generator;
using FuelCodegen.Generator.Abi;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Rounds;

/// <summary>The time to generate a program from each of the largest ABI files among the test vectors, against 300 marked records.</summary>
internal static class AbiSuite
{
    private const int Largest = 3;

    [ModuleInitializer]
    internal static void Register()
    {
        var vectors = new DirectoryInfo(Environment.GetEnvironmentVariable("FUEL_VECTORS") ?? "../shared/vectors");
        if (vectors.Exists)
        {
            Races.Add("generator/largest-abis", race => SetUp(race, vectors));
        }
    }

    private static void SetUp(Race race, DirectoryInfo vectors)
    {
        var records = new Declarations(new WireGenerator(), "FuelCodegen.CanonicalSerializable", types: 300, typesPerFile: 1);
        race.Add("300 records", () => records.RunCold());

        MetadataReference[] references =
        [
            .. Net100.References.All,
            .. new[] { typeof(Sway), typeof(Transactions.Address), typeof(SwayContract) }.Select(
                type => MetadataReference.CreateFromFile(type.Assembly.Location)),
        ];
        foreach (var file in vectors.EnumerateFiles("*-abi.json", SearchOption.AllDirectories).OrderByDescending(file =>
            file.Length).Take(Largest))
        {
            var abi = new Saved(file.Name, SourceText.From(File.ReadAllText(file.FullName)));
            var source =
                CSharpSyntaxTree.ParseText($"namespace Shop; [FuelCodegen.Contracts.SwayProgram(\"{file.Name}\")] partial class Market;");
            GeneratorDriver Run() => CSharpGeneratorDriver.Create([new SwayProgramGenerator().AsSourceGenerator()], [abi])
                .RunGenerators(CSharpCompilation.Create("Shop", [source], references, new(OutputKind.DynamicallyLinkedLibrary)));

            Race.Require(Run().GetRunResult() is { Diagnostics: [], GeneratedTrees: [_] }, $"{file.Name} gives a program");
            race.Add(file.Name, () => Run());
            race.AtMost(file.Name, 1, "300 records");
        }
    }

    private sealed class Saved(string path, SourceText text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
