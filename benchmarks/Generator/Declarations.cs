using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Benchmarks.Generator;

/// <summary>A project of marked records that differ between the two generators only in the attribute. Each but every tenth holds the one before it.</summary>
internal sealed class Declarations
{
    private static readonly MetadataReference[] References =
    [
        .. Net100.References.All,
        MetadataReference.CreateFromFile(typeof(Canonical).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(MemoryPack.MemoryPackSerializer).Assembly.Location),
    ];

    private readonly IIncrementalGenerator _generator;
    private readonly SyntaxTree[] _files;
    private readonly Lazy<(GeneratorDriver Driver, Compilation Compilation)> _opened;

    public Declarations(IIncrementalGenerator generator, string attribute, int types, int typesPerFile)
    {
        _generator = generator;
        _files = [.. Enumerable.Range(0, types).Chunk(typesPerFile).Select(chunk => CSharpSyntaxTree.ParseText(
            $"namespace Shop;\n{string.Concat(chunk.Select(number => Declare(attribute, number)))}", path: $"Row{chunk[0]}.cs"))];
        _opened = new(() =>
        {
            var compilation = NewCompilation();
            var driver = CSharpGeneratorDriver.Create(generator).RunGenerators(compilation);
            int generated = Sources(driver).Count();
            return generated == types ? (driver, compilation) : throw new InvalidOperationException($"{attribute} gave {generated} files for {types} types.");
        });
    }

    /// <summary>A build from nothing.</summary>
    public GeneratorDriver RunCold() => CSharpGeneratorDriver.Create(_generator).RunGenerators(NewCompilation());

    /// <summary>What an editor does once one member of one type has another type.</summary>
    public GeneratorDriver RunAfterEdit()
    {
        var (driver, compilation) = _opened.Value;
        var file = _files[_files.Length / 2];
        var text = file.GetText();
        var edited = file.WithChangedText(text.Replace(text.ToString().LastIndexOf("uint ", StringComparison.Ordinal), "uint".Length, "ushort"));
        return driver.RunGenerators(compilation.ReplaceSyntaxTree(file, edited));
    }

    /// <summary>How many files the edit made the generator write again. A cached one is the same object.</summary>
    public int CountRegenerated() => Sources(RunAfterEdit()).Except(Sources(_opened.Value.Driver), ReferenceEqualityComparer.Instance).Count();

    private static IEnumerable<object> Sources(GeneratorDriver driver) => driver.GetRunResult().Results.Single().GeneratedSources.Select(source => source.SourceText);

    private static string Declare(string attribute, int number) => $"""

        [{attribute}]
        public sealed partial record Row{number}(ulong Id, uint Height, bool IsFinal, byte[] Data, string Name, ulong[] Amounts{(number % 10 == 0 ? "" : $", Row{number - 1} Previous")});

        """;

    private CSharpCompilation NewCompilation() =>
        CSharpCompilation.Create("Shop", _files, References, new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));
}
