using FuelCodegen.Generator.Emit;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator;

/// <summary>Writes one file for each marked type, and one for each field trait. It reports nothing: the analyzers do, from the same parser.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class WireGenerator : IIncrementalGenerator
{
    internal const string TypesStep = "Types";
    internal const string TraitsStep = "Traits";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (string trigger in Marks.Triggers)
        {
            var models = Models(context.SyntaxProvider, trigger);
            context.RegisterSourceOutput(models, Emit);

            var traits = models.SelectMany(static (model, _) => ((model as TypeModel)?.Traits ?? []).Where(use => use.Declares is not null)).WithTrackingName(TraitsStep);
            context.RegisterSourceOutput(traits, static (output, use) => output.AddSource(TraitEmitter.HintNameOf(use.Trait), TraitEmitter.Emit(use)));
        }
    }

    // Each step of the pipeline costs time for every type on every edit, so no step filters out the nulls.
    private static void Emit(SourceProductionContext output, FileModel? model)
    {
        if (model is not null)
        {
            output.AddSource(model.Scope.HintName, FileEmitter.Emit(model));
        }
    }

    private static IncrementalValuesProvider<FileModel?> Models(SyntaxValueProvider syntax, string trigger) => syntax
        .ForAttributeWithMetadataName(
            $"FuelCodegen.{trigger}",
            static (node, _) => node is TypeDeclarationSyntax,
            (target, cancellation) => target.TargetSymbol is INamedTypeSymbol type && IsInCharge(target, type, trigger)
                ? TypeParser.Parse(type, target.SemanticModel.Compilation, cancellation).Model
                : null)
        .WithTrackingName(TypesStep);

    /// <summary>A type with several of our attributes, or one of them on two parts, is met more than once and must get one file.</summary>
    private static bool IsInCharge(GeneratorAttributeSyntaxContext target, INamedTypeSymbol type, string trigger) =>
        type.Trigger() == trigger && target.Attributes.Contains(type.Attribute(trigger)!);
}
