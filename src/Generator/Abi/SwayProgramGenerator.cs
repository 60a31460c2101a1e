using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Abi;

/// <summary>Fills each [SwayProgram] class from its ABI file. A file is read once, and again only when it changes.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SwayProgramGenerator : IIncrementalGenerator
{
    internal const string FilesStep = "AbiFiles";
    internal const string ProgramsStep = "SwayPrograms";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var paths = Paths(context);
        var targets = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                ProgramParser.Attribute,
                static (node, _) => node is TypeDeclarationSyntax,
                static (target, _) => ProgramParser.Parse(target))
            .Combine(paths);
        context.RegisterSourceOutput(targets, static (output, pair) => Tell(output, FaultOf(pair.Left, pair.Right)));

        var located = targets.Select(static (pair, _) => Locate(pair.Left?.Declaration, pair.Right));
        var files = Files(context.AdditionalTextsProvider, located.Select(static (pair, _) => pair.Path));
        context.RegisterSourceOutput(files, static (output, file) => Tell(output, file?.Fault));

        var programs = located.Combine(files.Collect())
            .Select(
                static (pair, _) =>
                    (pair.Left.Declaration, pair.Right.FirstOrDefault(file => file is not null && file.Path == pair.Left.Path)?.Program))
            .WithTrackingName(ProgramsStep);
        context.RegisterSourceOutput(programs, static (output, pair) => Emit(output, pair.Declaration, pair.Program));
    }

    private static IncrementalValueProvider<AbiPaths> Paths(IncrementalGeneratorInitializationContext context) =>
        context.AnalyzerConfigOptionsProvider
        .Select(
            static (options, _) =>
                options.GlobalOptions.TryGetValue("build_property.ProjectDir", out string? folder) && folder.Length > 0 ? folder : null)
        .Combine(context.AdditionalTextsProvider.Select(static (file, _) => file.Path).Collect())
        .Select(static (pair, _) => new AbiPaths(pair.Left, [.. pair.Right]));

    /// <summary>Reads the files that some class names. The step before the reading compares equal unless the file itself changed.</summary>
    private static IncrementalValuesProvider<AbiFile?> Files(
        IncrementalValuesProvider<AdditionalText> files, IncrementalValuesProvider<string?> named) => files
        .Combine(named.Collect())
        .Select(static (pair, _) => pair.Right.Contains(pair.Left.Path) ? pair.Left : null)
        .Select(static (file, cancellation) => file is null ? null : AbiFile.Read(file, cancellation))
        .WithTrackingName(FilesStep);

    private static (ProgramDeclaration? Declaration, string? Path) Locate(ProgramDeclaration? declaration, AbiPaths paths) =>
        (declaration, declaration is null ? null : paths.Find(declaration.AbiPath));

    private static Report? FaultOf(ProgramTarget? target, AbiPaths paths) =>
        target?.Declaration?.AbiPath is { } written && paths.Find(written) is null
        ? new Report(AbiDescriptors.MissingFile, target.Attribute, [AbiException.Quote(written), paths.Advice(written)])
        : target?.Fault;

    private static void Tell(SourceProductionContext output, Report? report)
    {
        if (report is not null)
        {
            output.ReportDiagnostic(report.ToDiagnostic());
        }
    }

    private static void Emit(SourceProductionContext output, ProgramDeclaration? declaration, AbiProgram? program)
    {
        if (declaration is not null && program is not null)
        {
            output.AddSource(declaration.Scope.HintName, ProgramEmitter.Emit(program, declaration));
        }
    }
}
