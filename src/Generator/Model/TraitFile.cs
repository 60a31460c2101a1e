namespace FuelCodegen.Generator.Model;

/// <summary>All that a trait's generated file depends on.</summary>
internal sealed record TraitFile(TraitUse Use, Surroundings? Surroundings);
