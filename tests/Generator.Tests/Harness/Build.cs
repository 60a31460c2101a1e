using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using FuelCodegen.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Generator.Tests;

/// <summary>Source compiled as a user's project would be: generator, analyzers, nullable on, every warning wave, doc comments checked.</summary>
internal sealed class Build
{
    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    public static readonly ImmutableArray<MetadataReference> References =
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Canonical).Assembly.Location)];

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers = [.. Instances<DiagnosticAnalyzer>(typeof(DeclarationAnalyzer).Assembly)];

    private readonly Build[] _libraries;
    private readonly Lazy<byte[]> _image;

    public Build(CSharpCompilation input, params Build[] libraries)
    {
        _libraries = libraries;
        _image = new(() => Emit(metadataOnly: false));
        Driver = NewDriver(input).RunGeneratorsAndUpdateCompilation(input, out var output, out var failures);
        Output = output;

        // A generator's exception is only a warning to the compiler.
        Assert.Empty(failures);
    }

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    public IEnumerable<GeneratedSourceResult> Generated => Driver.GetRunResult().Results.SelectMany(result => result.GeneratedSources);

    public static Build Of(params string[] sources) => new(Compile(sources));

    /// <summary>Builds against the reference assemblies of other builds, as the SDK does.</summary>
    public static Build Against(string source, params Build[] libraries) => new(
        Compile(source).WithAssemblyName($"{libraries[^1].Output.AssemblyName}Dependent").AddReferences(libraries.Select(library => library.Reference())),
        libraries);

    public static CSharpCompilation Compile(params string[] sources) => CSharpCompilation.Create(
        "User",
        sources.Select((source, i) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"File{i}.cs")),
        References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999));

    public static GeneratorDriver NewDriver(CSharpCompilation input) => CSharpGeneratorDriver.Create(
        Instances<IIncrementalGenerator>(typeof(WireGenerator).Assembly).Select(generator => generator.AsSourceGenerator()),
        parseOptions: (CSharpParseOptions)input.SyntaxTrees[0].Options,
        driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    public MetadataReference Reference() => MetadataReference.CreateFromImage(Emit(metadataOnly: true));

    /// <summary>The warnings and errors of the compiler and the analyzers. Missing docs count in generated code only.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics(DiagnosticSeverity from = DiagnosticSeverity.Warning) =>
    [
        .. Output.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync().GetAwaiter().GetResult()
            .Where(diagnostic => diagnostic.Severity >= from)
            .Where(diagnostic => diagnostic.Id != "CS1591" || diagnostic.Location.SourceTree!.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)),
    ];

    public Build Clean()
    {
        var diagnostics = Diagnostics();
        Assert.True(diagnostics.Count == 0, string.Join('\n', diagnostics.Take(12).Select(diagnostic => $"{diagnostic}\n    {LineOf(diagnostic)}")));
        return this;
    }

    public Assembly Load()
    {
        var context = new AssemblyLoadContext(name: null);
        foreach (var library in _libraries)
        {
            context.LoadFromStream(new MemoryStream(library._image.Value));
        }

        return context.LoadFromStream(new MemoryStream(_image.Value));
    }

    private static string? LineOf(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree?.GetText().Lines.GetLineFromPosition(diagnostic.Location.SourceSpan.Start).ToString().Trim();

    private static IEnumerable<T> Instances<T>(Assembly assembly) =>
        assembly.GetTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T))).Select(type => (T)Activator.CreateInstance(type)!);

    private byte[] Emit(bool metadataOnly)
    {
        using var image = new MemoryStream();
        var result = Output.Emit(image, options: new(metadataOnly, includePrivateMembers: !metadataOnly));
        Assert.True(result.Success, string.Join('\n', result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)));
        return image.ToArray();
    }
}
