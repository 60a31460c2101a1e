using System.Collections.Immutable;
using System.Reflection;
using FuelCodegen.Generator.Abi;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Conformance.SwayPrograms;

/// <summary>ABI files of the vectors, each given a [SwayProgram] class and compiled as a user's project would be.</summary>
internal sealed class AbiBuild
{
    private static readonly string[] Libraries = ["FuelCodegen.dll", "FuelCodegen.Transactions.dll", "FuelCodegen.Contracts.dll"];
    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(
                path =>
                    Libraries.Contains(Path.GetFileName(path))
                        || Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly List<string> _files;
    private readonly Assembly? _assembly;

    /// <param name="files">Paths from the vectors' folder.</param>
    public AbiBuild(IEnumerable<string> files)
    {
        _files = [.. files];
        var classes = _files.Select((file, i) => $"""
            /// <summary>A program.</summary>
            [FuelCodegen.Contracts.SwayProgram({SymbolDisplay.FormatLiteral(Vectors.PathOf(file), quote: true)})]
            public sealed partial class Program{i};

            """);
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999);
        var input = CSharpCompilation.Create(
            $"Abis{Guid.NewGuid():N}", [CSharpSyntaxTree.ParseText(string.Concat(classes), ParseOptions)], References, options);
        CSharpGeneratorDriver.Create(
            [new SwayProgramGenerator().AsSourceGenerator()], _files.Select(file => new Saved(Vectors.PathOf(file))), ParseOptions)
            .RunGeneratorsAndUpdateCompilation(input, out var output, out var reported);

        using var image = new MemoryStream();
        var result = output.Emit(image, xmlDocumentationStream: new MemoryStream());
        Diagnostics = [.. reported.Concat(result.Diagnostics).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
        _assembly = result.Success ? Assembly.Load(image.ToArray()) : null;
    }

    public ImmutableArray<Diagnostic> Diagnostics { get; }

    public string Report => string.Join('\n', Diagnostics.Take(10));

    public Type ClassOf(string file) =>
        (_assembly ?? throw new InvalidOperationException(Report)).GetType($"Program{_files.IndexOf(file)}")!;

    private sealed class Saved(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            using var file = File.OpenRead(path);
            return SourceText.From(file);
        }
    }
}
