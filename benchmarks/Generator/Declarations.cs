using System.Text.RegularExpressions;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Benchmarks.Generator;

/// <summary>
/// A project of marked records that differ between the two generators only in the attribute. Each but every tenth holds the one before it.
/// </summary>
internal sealed partial class Declarations
{
    private static readonly MetadataReference[] References =
    [
        .. Net100.References.All,
        MetadataReference.CreateFromFile(typeof(Canonical).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(MemoryPack.MemoryPackSerializer).Assembly.Location),
    ];

    private readonly IIncrementalGenerator _generator;
    private readonly int _typesPerFile;
    private readonly SyntaxTree[] _files;
    private (GeneratorDriver Driver, Compilation Compilation)? _open;
    private int _edits;

    public Declarations(IIncrementalGenerator generator, string attribute, int types, int typesPerFile)
    {
        _generator = generator;
        _typesPerFile = typesPerFile;
        _files = [.. Enumerable.Range(0, types).Chunk(typesPerFile).Select(chunk => CSharpSyntaxTree.ParseText(
            $"namespace Shop;\n{string.Concat(chunk.Select(number => Declare(attribute, number)))}", path: $"Row{chunk[0]}.cs"))];
    }

    /// <summary>A build from nothing.</summary>
    public GeneratorDriver RunCold() => CSharpGeneratorDriver.Create(_generator).RunGenerators(NewCompilation());

    /// <summary>What an editor does when a member of one type gets a name that it has never had.</summary>
    public GeneratorDriver RunAfterEdit(int type)
    {
        var (driver, compilation) = _open ?? (CSharpGeneratorDriver.Create(_generator), NewCompilation());
        var file = compilation.SyntaxTrees.ElementAt(type / _typesPerFile);
        var text = file.GetText();
        var member = EditedMember().Matches(text.ToString())[type % _typesPerFile];
        var edited = file.WithChangedText(text.Replace(member.Index, member.Length, $"Height{++_edits}"));
        compilation = compilation.ReplaceSyntaxTree(file, edited);
        _open = (driver.RunGenerators(compilation), compilation);
        return _open.Value.Driver;
    }

    /// <summary>How many files there are, and how many of them an edit makes the generator write again.</summary>
    public (int Files, int Regenerated) Count(int type)
    {
        var before = Sources(RunAfterEdit(type));
        return (before.Count, Sources(RunAfterEdit(type)).Except(before, ReferenceEqualityComparer.Instance).Count());

        static List<object> Sources(GeneratorDriver driver) =>
            [.. driver.GetRunResult().Results.Single().GeneratedSources.Select(source => source.SourceText)];
    }

    [GeneratedRegex(@"Height\d*")]
    private static partial Regex EditedMember();

    private static string Declare(string attribute, int number) => $"""

        [{attribute}]
        public sealed partial record Row{number}(
            ulong Id, uint Height, bool IsFinal, byte[] Data, string Name, ulong[] Amounts{Previous(number)});

        """;

    private static string Previous(int number) => number % 10 == 0 ? "" : $", Row{number - 1} Previous";

    private CSharpCompilation NewCompilation() =>
        CSharpCompilation.Create(
            "Shop",
            _files,
            References,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));
}
