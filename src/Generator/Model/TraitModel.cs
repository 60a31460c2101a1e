namespace FuelCodegen.Generator.Model;

/// <summary>The interface for one member name in one namespace.</summary>
/// <param name="HasElements">Whether the member is a list with an offset for each element.</param>
internal sealed record TraitModel(string Namespace, string Member, string Type, bool HasElements, EquatableArray<string> Suppressions)
{
    public string SimpleName => GeneratedNames.Trait(Member);

    public string Name => Namespace.Length == 0 ? $"global::{SimpleName}" : $"global::{Namespace}.{SimpleName}";
}

/// <summary>One type's implementation of a trait.</summary>
/// <param name="Declares">
/// The interface's access modifier, on the one use that declares it. Tying each trait to one type, instead of collecting them all,
/// keeps a new trait from shifting the others in the pipeline, which would regenerate them.
/// </param>
internal sealed record TraitUse(TraitModel Trait, string? Declares);
