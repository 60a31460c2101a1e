using System.Collections.Immutable;
using FuelCodegen.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>A project of one file, as an editor holds it, in which fixes are applied.</summary>
internal sealed class Editor : IDisposable
{
    private readonly AdhocWorkspace _workspace = new();
    private Project _project;

    public Editor(string source, string? wireLayouts = null)
    {
        _project = _workspace.AddProject("User", LanguageNames.CSharp)
            .WithParseOptions(Build.ParseOptions)
            .WithCompilationOptions(Build.Compile().Options)
            .WithMetadataReferences(Build.References)
            .AddAnalyzerReference(new Package())
            .AddDocument("File0.cs", source, filePath: "File0.cs").Project;
        _project = wireLayouts is null ? _project : _project.AddAdditionalDocument("WireLayouts.txt", wireLayouts, filePath: "WireLayouts.txt").Project;
    }

    public static IEnumerable<CodeFixProvider> Fixes =>
        typeof(SourceFix).Assembly.GetTypes().Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute), inherit: false)).Select(type => (CodeFixProvider)Activator.CreateInstance(type)!);

    public async Task<string> SourceAsync() => (await _project.Documents.Single().GetTextAsync()).ToString();

    public async Task<string> LockAsync() => (await _project.AdditionalDocuments.Single().GetTextAsync()).ToString();

    /// <summary>The compiler's and the analyzers', in source order.</summary>
    public async Task<IReadOnlyList<Diagnostic>> DiagnosticsAsync()
    {
        var all = await (await _project.GetCompilationAsync())!.WithAnalyzers(Analysis.All, _project.AnalyzerOptions).GetAllDiagnosticsAsync();
        return [.. all.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Info && diagnostic.Id != "CS1591").OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }

    public async Task FixAsync(CodeFixProvider fix, Diagnostic diagnostic, int choice = 0) => await ApplyAsync((await OffersAsync(fix, diagnostic))[choice]);

    /// <summary>Applies a fix everywhere: by Fix All if it has that, else as a person would, one diagnostic after the other.</summary>
    /// <param name="choice">Which of the fix's offers to take.</param>
    public async Task FixAllAsync(CodeFixProvider fix, int choice = 0)
    {
        var diagnostics = await FixableAsync(fix);
        if (fix.GetFixAllProvider() is { } all)
        {
            var context = new FixAllContext(_project.Documents.Single(), fix, FixAllScope.Solution, null, fix.FixableDiagnosticIds, new Found(diagnostics), default);
            await ApplyAsync((await all.GetFixAsync(context))!);
            return;
        }

        for (int left = diagnostics.Count; left > 0 && await FixableAsync(fix) is [var first, ..]; left--)
        {
            await FixAsync(fix, first, choice);
        }
    }

    public void Dispose() => _workspace.Dispose();

    private async Task<List<Diagnostic>> FixableAsync(CodeFixProvider fix) =>
        [.. (await DiagnosticsAsync()).Where(diagnostic => fix.FixableDiagnosticIds.Contains(diagnostic.Id))];

    public async Task<List<CodeAction>> OffersAsync(CodeFixProvider fix, Diagnostic diagnostic)
    {
        List<CodeAction> offers = [];
        var document = diagnostic.Location.IsInSource ? _project.Documents.Single() : _project.AdditionalDocuments.Single();
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => offers.Add(action), default));
        return offers;
    }

    private async Task ApplyAsync(CodeAction action) =>
        _project = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetProject(_project.Id)!;

    private sealed class Package : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _generators = [new WireGenerator().AsSourceGenerator()];

        public override string? FullPath => null;

        public override object Id => this;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;
    }

    private sealed class Found(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics.Where(diagnostic => diagnostic.Location.IsInSource));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics.Where(diagnostic => !diagnostic.Location.IsInSource));
    }
}
