using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Values;

/// <summary>The steps of the generator that give type arguments and plain values their codecs.</summary>
internal static class ValuesPipeline
{
    public static void Register(IncrementalGeneratorInitializationContext context)
    {
        var file = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => ValueFinder.IsCandidate(node), static (candidate, _) => candidate.Node)
            .Collect()
            .Combine(context.CompilationProvider)
            .Select(static (input, cancellation) => new ValueFinder(input.Right, cancellation).Find(input.Left));
        context.RegisterSourceOutput(file, static (output, values) =>
        {
            if (values is not null)
            {
                output.AddSource(ValuesEmitter.HintName, ValuesEmitter.Emit(values));
            }
        });
    }
}
