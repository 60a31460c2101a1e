using System.Collections.Immutable;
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
        IncrementalValueProvider<ImmutableArray<TraitUse>>? traitUses = null;
        foreach (string trigger in Marks.Triggers)
        {
            var models = Models(context.SyntaxProvider, trigger);
            context.RegisterSourceOutput(models, static (output, model) => output.AddSource(model.Scope.HintName, FileEmitter.Emit(model)));

            var uses = models.SelectMany(static (model, _) => (model as TypeModel)?.Traits ?? []).Collect();
            traitUses = traitUses is { } earlier ? earlier.Combine(uses).Select(static (both, _) => both.Left.AddRange(both.Right)) : uses;
        }

        var traits = traitUses!.Value.SelectMany(static (uses, _) => OnePerTrait(uses)).WithTrackingName(TraitsStep);
        context.RegisterSourceOutput(traits, static (output, use) => output.AddSource(TraitEmitter.HintNameOf(use.Trait), TraitEmitter.Emit(use)));
    }

    private static IncrementalValuesProvider<FileModel> Models(SyntaxValueProvider syntax, string trigger) => syntax
        .ForAttributeWithMetadataName(
            $"FuelCodegen.{trigger}",
            static (node, _) => node is TypeDeclarationSyntax,
            (target, cancellation) => target.TargetSymbol is INamedTypeSymbol type && IsInCharge(target, type, trigger)
                ? TypeParser.Parse(type, target.SemanticModel.Compilation, cancellation).Model
                : null)
        .Where(static model => model is not null)
        .Select(static (model, _) => model!)
        .WithTrackingName(TypesStep);

    /// <summary>A type with several of our attributes, or one of them on two parts, is met more than once and must get one file.</summary>
    private static bool IsInCharge(GeneratorAttributeSyntaxContext target, INamedTypeSymbol type, string trigger) =>
        type.Trigger() == trigger && target.Attributes.Contains(type.Attribute(trigger)!);

    private static IEnumerable<TraitUse> OnePerTrait(ImmutableArray<TraitUse> uses) => uses
        .Where(use => !use.IsReferenced)
        .GroupBy(use => use.Trait.Name, (_, same) => same.OrderByDescending(use => use.IsPublic).First())
        .OrderBy(use => use.Trait.Name, StringComparer.Ordinal);
}
