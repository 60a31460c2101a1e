using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Values;

/// <summary>The types that one assembly uses as type arguments or plain values, and so registers codecs for.</summary>
internal sealed record ValuesFile(EquatableArray<ValueModel> Values, EquatableArray<string> Suppressions, Surroundings? Surroundings)
{
    public const string Namespace = "FuelCodegen.Generated";
}

/// <param name="Hint">What to name its helpers after.</param>
internal sealed record ValueModel(WireType Type, string Hint, Layouts Layout);
