namespace FuelCodegen.Generator.Model;

/// <summary>Which converters a [FixedBytes] struct needs, for lack of the user's own.</summary>
/// <param name="IsGeneric">Whether it has type parameters, which an attribute cannot pass on.</param>
internal readonly record struct FixedBytesConverters(bool NeedsJson, bool NeedsTypeConverter, bool IsGeneric);

/// <summary>A union's variant, as System.Text.Json is told of it.</summary>
/// <param name="Type">As <c>typeof</c> takes it: fully qualified, and without type arguments.</param>
/// <param name="Name">Its <c>$type</c>.</param>
/// <param name="Arguments">For each of its type parameters, which of the union's that is.</param>
internal sealed record JsonVariant(string Type, string Name, EquatableArray<int> Arguments);
