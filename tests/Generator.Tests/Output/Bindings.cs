using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Tests.Output;

/// <summary>Asks the compiler what each short name means, and holds that to the qualified name in whose place it stands.</summary>
internal static class Bindings
{
    /// <param name="input">The user's project.</param>
    /// <param name="unseen">Files that join the compilation only after we have run, as another generator's do.</param>
    public static void AssertUnchanged(CSharpCompilation input, params string[] unseen)
    {
        var output = Generate(input, unseen);
        AssertCompiles(output);
        foreach (var (shortened, qualified) in Ours(output).Zip(Ours(Generate(Qualifying(input)))))
        {
            var model = output.GetSemanticModel(shortened);
            foreach (var (name, full) in Differences(shortened.GetRoot(), qualified.GetRoot()))
            {
                var symbol = model.GetSymbolInfo(name).Symbol;
                Assert.Equal(full, PathOf(name.Parent is AttributeSyntax ? symbol?.ContainingType : symbol));
            }
        }
    }

    public static void AssertCompiles(Compilation output)
    {
        var faults = output.GetDiagnostics().Where(IsOurFault).Take(4).ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    public static CSharpCompilation Qualifying(CSharpCompilation input)
    {
        var options = Build.ParseOptions.WithPreprocessorSymbols(SurroundingsReader.QualifySymbol);
        var trees = input.SyntaxTrees.Select(tree => tree.WithRootAndOptions(tree.GetRoot(), options));
        return input.RemoveAllSyntaxTrees().AddSyntaxTrees(trees);
    }

    public static Compilation Generate(CSharpCompilation input, params string[] unseen)
    {
        var options = (CSharpParseOptions)input.SyntaxTrees[0].Options;
        var trees = unseen.Select((text, i) => CSharpSyntaxTree.ParseText(text, options, $"Other{i}.g.cs"));
        return new Build(input).Output.AddSyntaxTrees(trees);
    }

    /// <summary>Each name that starts a shortened one, with the identifiers that lead to it when it is written in full.</summary>
    private static IEnumerable<(SimpleNameSyntax Name, string Full)> Differences(SyntaxNode shortened, SyntaxNode qualified)
    {
        if (shortened is SimpleNameSyntax name && qualified is not SimpleNameSyntax)
        {
            return Differences(name, qualified.ChildNodes().Last()).Prepend((name, PathOf(qualified)));
        }

        var children = shortened.ChildNodes().Where(child => child is not UsingDirectiveSyntax).ToList();
        Assert.Equal(qualified.ChildNodes().Count(), children.Count);
        return children.Zip(qualified.ChildNodes()).SelectMany(pair => Differences(pair.First, pair.Second));
    }

    private static IEnumerable<SyntaxTree> Ours(Compilation output) => output.SyntaxTrees.Where(IsOurs);

    private static bool IsOurs(SyntaxTree? tree) => tree?.FilePath.StartsWith("FuelCodegen", StringComparison.Ordinal) == true;

    private static bool IsOurFault(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error
        || (diagnostic.Severity == DiagnosticSeverity.Warning && IsOurs(diagnostic.Location.SourceTree));

    private static string PathOf(SyntaxNode name) => name is SimpleNameSyntax simple
        ? Text.LibraryNames.Key(simple.Identifier.ValueText)
        : string.Join('.', name.ChildNodes().Select(PathOf));

    private static string PathOf(ISymbol? symbol) => symbol switch
    {
        null => "nothing",
        INamespaceSymbol { IsGlobalNamespace: true } => "global",
        _ => $"{PathOf(symbol.ContainingSymbol)}.{Text.LibraryNames.Key(symbol.Name)}",
    };
}
