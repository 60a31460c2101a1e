using System.Collections.Immutable;
using FuelCodegen.Generator.Emit;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator;

/// <summary>Writes a file for each marked type and field trait. It reports nothing: the analyzers do, from the same parser.</summary>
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

            var traits = models.SelectMany(static (model, _) => TraitsDeclaredBy(model)).WithTrackingName(TraitsStep);
            context.RegisterSourceOutput(traits, EmitTrait);
        }

        Values.ValuesPipeline.Register(context);
    }

    // Each step of the pipeline costs time for every type on every edit, so no step filters out the nulls.
    private static void Emit(SourceProductionContext output, FileModel? model)
    {
        if (model is not null)
        {
            output.AddSource(model.Scope.HintName, FileEmitter.Emit(model));
        }
    }

    private static void EmitTrait(SourceProductionContext output, TraitFile file) =>
        output.AddSource(TraitEmitter.HintNameOf(file.Use.Trait), FileEmitter.Finish(TraitEmitter.Emit(file.Use), file.Surroundings));

    // A trait is in its owner's namespace, so whatever could hide a name from it is in the owner's surroundings too.
    private static ImmutableArray<TraitFile> TraitsDeclaredBy(FileModel? model) => model is TypeModel { Traits.Count: > 0 } type
        ? [.. type.Traits.Where(use => use.Declares is not null).Select(use => new TraitFile(use, type.Scope.Surroundings))]
        : [];

    private static IncrementalValuesProvider<FileModel?> Models(SyntaxValueProvider syntax, string trigger) => syntax
        .ForAttributeWithMetadataName(
            $"FuelCodegen.{trigger}",
            static (node, _) => node is TypeDeclarationSyntax,
            (target, cancellation) => target.TargetSymbol is INamedTypeSymbol type && IsInCharge(target, type, trigger)
                ? Parse(type, target.SemanticModel.Compilation, cancellation)
                : null)
        .WithTrackingName(TypesStep);

    private static FileModel? Parse(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        var model = TypeParser.Parse(type, compilation, cancellation).Model;
        return model is TypeModel { Form.HasMarkedBase: true } || (model is not null && type.TypeKind == TypeKind.Interface)
            ? model with { Scope = model.Scope with { Inherited = InheritedMembers.Of(type, compilation, cancellation) } }
            : model;
    }

    /// <summary>A type with several of our attributes, or one on two parts, is met more than once and must get one file.</summary>
    private static bool IsInCharge(GeneratorAttributeSyntaxContext target, INamedTypeSymbol type, string trigger) =>
        type.Trigger() == trigger && target.Attributes.Contains(type.Attribute(trigger)!);
}
