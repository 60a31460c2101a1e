namespace FuelCodegen.Generator.Model;

/// <summary>The interface for one member name in one namespace.</summary>
/// <param name="HasElements">Whether the member is a list with an offset for each element.</param>
internal sealed record TraitModel(string Namespace, string Member, string Type, bool HasElements, EquatableArray<string> Suppressions)
{
    public string SimpleName => GeneratedNames.Trait(Member);

    public string Name => Namespace.Length == 0 ? $"global::{SimpleName}" : $"global::{Namespace}.{SimpleName}";
}

/// <summary>One type's implementation of a trait.</summary>
/// <param name="IsReferenced">Whether a referenced assembly declares the interface already.</param>
/// <param name="IsPublic">Whether this type needs the interface to be public.</param>
internal sealed record TraitUse(TraitModel Trait, bool IsReferenced, bool IsPublic);
