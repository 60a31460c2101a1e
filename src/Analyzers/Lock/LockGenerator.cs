using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>
/// Gives a build that accepts layout changes the new text of WireLayouts.txt. Code that the compiler loads may not write files,
/// so the text leaves as the comments of a generated file, and FuelCodegen.targets copies it from there. Any other build skips this.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class LockGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var accepted = context.AdditionalTextsProvider
            .Where(static file => LockFile.IsLock(file.Path))
            .Collect()
            .Combine(context.AnalyzerConfigOptionsProvider)
            .SelectMany(static (both, _) => both.Left.Take(LockAnalyzer.IsAccepting(both.Right) ? 1 : 0));
        context.RegisterImplementationSourceOutput(accepted.Combine(context.CompilationProvider), static (output, both) =>
        {
            if (both.Left.GetText(output.CancellationToken) is { } text && LockFile.Parse(text) is { Fault: null } file)
            {
                string updated = new LockComparison(file, both.Right, output.CancellationToken).Accept(static _ => true).Render("\n");
                output.AddSource("WireLayouts.g.cs", string.Concat(updated.TrimEnd('\n').Split('\n').Select(line => $"//{line}\n")));
            }
        });
    }
}
