namespace FuelCodegen.Generator.Model;

/// <summary>Where a partial type is declared, which is all that it takes to declare another part of it.</summary>
/// <param name="Namespace">Empty for the global one.</param>
/// <param name="Declarations">Such as <c>partial record Row&lt;T&gt;</c>, outermost first, ending with the type's own.</param>
/// <param name="Name">The type, fully qualified.</param>
/// <param name="SimpleName">The type's own name, unescaped.</param>
/// <param name="DisplayName">The type as messages name it, such as <c>Input.Coin</c>.</param>
internal sealed record TypeScope(
    string Namespace,
    EquatableArray<string> Declarations,
    string Name,
    string SimpleName,
    string DisplayName,
    string HintName)
{
    /// <summary>Null if every name is to stay qualified.</summary>
    public Surroundings? Surroundings { get; init; }

    /// <summary>The generated members of base types, which this type's own must hide with <c>new</c>.</summary>
    public EquatableArray<MemberSignature> Inherited { get; init; }
}

/// <param name="Parameters">A method's parameter types, qualified, with commas between them. Null for other members.</param>
internal readonly record struct MemberSignature(string Name, string? Parameters = null)
{
    // Methods that differ only in their question marks hide each other.
    public static MemberSignature Method(string name, IEnumerable<string> parameters) =>
        new(name, string.Join(",", parameters).Replace("?", ""));

    public bool Hides(MemberSignature other) =>
        Name == other.Name && (Parameters is null || other.Parameters is null || Parameters == other.Parameters);
}
