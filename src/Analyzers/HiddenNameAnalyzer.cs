using System.Collections.Immutable;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Analyzers;

/// <summary>Finds a short name in our output that another generator's output has taken over. No generator can see that.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HiddenNameAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.HiddenName];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var others = new Lazy<OtherOutput>(() => new OtherOutput(start.Compilation));
            start.RegisterSymbolAction(symbol => Check(symbol, others), SymbolKind.NamedType);
        });
    }

    private static void Check(SymbolAnalysisContext context, Lazy<OtherOutput> others)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.Location() is not { } location)
        {
            return;
        }

        // A container has a part in the file of each type nested in it, and the innermost type answers for the file.
        var hiders =
            from part in type.DeclaringSyntaxReferences.Where(part => part.SyntaxTree.IsOurs() && others.Value.HasNames)
            let declaration = (TypeDeclarationSyntax)part.GetSyntax(context.CancellationToken)
            where declaration.BaseList is not null || declaration.Members.Any(member => member is not TypeDeclarationSyntax)
            from hider in others.Value.HidersIn(declaration, type)
            select hider;
        if (hiders.FirstOrDefault() is { } first)
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.HiddenName, location, type.DisplayName(), first.ToDisplayString()));
        }
    }

    private sealed class OtherOutput
    {
        private readonly Compilation _compilation;
        private readonly HashSet<SyntaxTree> _trees;
        private readonly HashSet<string> _names;

        public OtherOutput(Compilation compilation)
        {
            // The compiler files all output as FOLDER/assembly/generator/name. In an editor there may be no folder.
            string ours = compilation.SyntaxTrees.First(tree => tree.IsOurs()).FilePath;
            string folder = Path.GetDirectoryName(Path.GetDirectoryName(Path.GetDirectoryName(ours)));
            _compilation = compilation;
            _trees = [.. compilation.SyntaxTrees.Where(tree => !tree.IsOurs() && IsOutput(tree.FilePath, folder))];
            _names = [.. _trees.SelectMany(DeclaredNames).Select(name => LibraryNames.Key(name.ValueText))];
        }

        public bool HasNames => _names.Count > 0;

        public IEnumerable<ISymbol> HidersIn(TypeDeclarationSyntax declaration, INamedTypeSymbol type)
        {
            var suspects = declaration.DescendantNodes().OfType<SimpleNameSyntax>()
                .Where(name => _names.Contains(LibraryNames.Key(name.Identifier.ValueText)) && !IsQualified(name))
                .ToList();
            var model = _compilation.GetSemanticModel(declaration.SyntaxTree);
            return
                from name in suspects
                let key = LibraryNames.Key(name.Identifier.ValueText)
                from symbol in Lookup(model, name, key)
                where symbol.IsFromSource() && symbol.DeclaringSyntaxReferences.All(part => _trees.Contains(part.SyntaxTree))
                where HasRival(symbol, key, model, type)
                select symbol;
        }

        private static bool IsOutput(string path, string folder) =>
            (folder.Length == 0 ? !Path.IsPathRooted(path) : path.StartsWith(folder, StringComparison.Ordinal))
            && path.Substring(folder.Length).Trim('/', '\\').Count(c => c is '/' or '\\') >= 2;

        private static IEnumerable<SyntaxToken> DeclaredNames(SyntaxTree tree) => tree.GetRoot()
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
            .SelectMany(node => node switch
            {
                BaseTypeDeclarationSyntax type => [type.Identifier],
                DelegateDeclarationSyntax type => [type.Identifier],
                PropertyDeclarationSyntax property => [property.Identifier],
                MethodDeclarationSyntax method => [method.Identifier],
                BaseFieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Identifier),
                _ => [],
            });

        private static bool IsQualified(SimpleNameSyntax name) =>
            name.GetFirstToken().GetPreviousToken().Kind() is SyntaxKind.DotToken or SyntaxKind.ColonColonToken;

        private static IEnumerable<ISymbol> Lookup(SemanticModel model, SimpleNameSyntax name, string key)
        {
            var found = model.GetSymbolInfo(name);
            var symbols = found.Symbol is null ? found.CandidateSymbols : [found.Symbol];
            return symbols.Select(symbol => symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol)
                .Where(symbol => LibraryNames.Key(symbol.Name) == key);
        }

        /// <summary>
        /// Whether the file's usings or its namespace give the name another meaning, which is then the one that we meant.
        /// </summary>
        private static bool HasRival(ISymbol symbol, string key, SemanticModel model, INamedTypeSymbol type)
        {
            var usings = model.SyntaxTree.GetRoot()
                .DescendantNodes(node => node is not TypeDeclarationSyntax)
                .OfType<UsingDirectiveSyntax>();
            return usings.Select(directive => model.GetSymbolInfo(directive.NamespaceOrType).Symbol)
                .Append(type.ContainingNamespace)
                .SelectMany(target => target is INamespaceSymbol space ? space.GetTypeMembers() : new[] { target }.OfType<ISymbol>())
                .Any(rival => LibraryNames.Key(rival.Name) == key && !rival.Is(symbol.OriginalDefinition));
        }
    }
}
