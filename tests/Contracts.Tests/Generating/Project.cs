using System.Collections.Immutable;
using System.Text;
using Basic.Reference.Assemblies;
using FuelCodegen.Analyzers;
using FuelCodegen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Contracts.Tests.Generating;

/// <summary>A user's project, with every generator and analyzer, and ABI files as bytes.</summary>
internal sealed class Project
{
    public const string Folder = "/app/";
    public const string Plain = """[SwayProgram("abi/my-abi.json")] internal sealed partial class My;""";

    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
    [
        .. Net100.References.All,
        .. new[] { typeof(Sway), typeof(Address), typeof(SwayContract) }.Select(
            type => MetadataReference.CreateFromFile(type.Assembly.Location)),
    ];

    private Project(GeneratorDriver driver, CSharpCompilation input)
    {
        Input = input;
        Driver = driver.RunGeneratorsAndUpdateCompilation(input, out var output, out var reported);
        (Output, Reported) = (output, reported);
    }

    public GeneratorDriver Driver { get; }

    public CSharpCompilation Input { get; }

    public Compilation Output { get; }

    /// <summary>What the generators reported, their crashes included.</summary>
    public ImmutableArray<Diagnostic> Reported { get; }

    public string Generated => string.Concat(Driver.GetRunResult().GeneratedTrees);

    public static Project Of(string abi, string source = Plain) => Of(source, File("abi/my-abi.json", Encoding.UTF8.GetBytes(abi)));

    public static Project Of(string source, params AdditionalText[] files)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999);
        var driver = CSharpGeneratorDriver.Create(
            Instances<IIncrementalGenerator>(typeof(WireGenerator)).Select(generator => generator.AsSourceGenerator()),
            files,
            ParseOptions,
            new Properties(),
            new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));
        return new(driver, CSharpCompilation.Create("User", [Parse(source)], References, options));
    }

    public static SavedFile File(string path, byte[] bytes) => new(Path.GetFullPath(Folder + path), bytes);

    public static string Saved(string name) => System.IO.File.ReadAllText(Checkout.PathOf($"tests/Contracts.Tests/abi/{name}-abi.json"));

    public Project Edit(string source) => new(Driver, Input.ReplaceSyntaxTree(Input.SyntaxTrees[0], Parse(source)));

    public Project Replace(AdditionalText before, AdditionalText after) => new(Driver.ReplaceAdditionalText(before, after), Input);

    /// <summary>The warnings and errors of generators, compiler and analyzers.</summary>
    public List<Diagnostic> Faults()
    {
        var all = Output.WithAnalyzers([.. Instances<DiagnosticAnalyzer>(typeof(DeclarationAnalyzer))]).GetAllDiagnosticsAsync()
            .GetAwaiter().GetResult();
        return [.. Reported.Concat(all).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
    }

    public Project Clean()
    {
        var faults = Faults();
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(10).Select(fault => $"{fault}\n    {LineOf(fault)}")));
        return this;
    }

    /// <summary>The one diagnostic, as "id at line: message".</summary>
    public string Fault()
    {
        var fault = Assert.Single(Reported);
        return $"{fault.Id} at {fault.Location.GetLineSpan().StartLinePosition.Line + 1}: "
            + $"{fault.GetMessage(System.Globalization.CultureInfo.InvariantCulture)}";
    }

    private static string? LineOf(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree?.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start).ToString().Trim();

    private static SyntaxTree Parse(string source) =>
        CSharpSyntaxTree.ParseText(
            $"using FuelCodegen; using FuelCodegen.Contracts; using FuelCodegen.Transactions; {source}", ParseOptions, "Program.cs");

    private static IEnumerable<T> Instances<T>(Type neighbour) =>
        neighbour.Assembly.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
            .Select(type => (T)Activator.CreateInstance(type)!);

    internal sealed class SavedFile(string path, byte[] bytes) : AdditionalText
    {
        public override string Path => path;

        public int Reads { get; private set; }

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            Reads++;
            return SourceText.From(bytes, bytes.Length);
        }
    }

    private sealed class Properties : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new ProjectDir();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class ProjectDir : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = Path.GetFullPath(Folder);
            return key == "build_property.ProjectDir";
        }
    }
}
