using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Abi;

/// <summary>
/// A [SwayProgram] class, as far as its generated code depends on it. It holds no location, so moving code regenerates nothing.
/// </summary>
/// <param name="AbiPath">As the attribute has it.</param>
internal sealed record ProgramDeclaration(TypeScope Scope, string AbiPath)
{
    /// <summary>The names of the user's members, but for methods and partial records.</summary>
    public EquatableArray<string> Members { get; init; }

    /// <summary>The user's nested partial records, which add to the generated ones of those names.</summary>
    public EquatableArray<string> PartialRecords { get; init; }

    public EquatableArray<UserMethod> Methods { get; init; }

    /// <summary>The signatures of the user's constructors; null if a primary one rules out ours.</summary>
    public EquatableArray<string>? Constructors { get; init; }

    /// <summary>The header of a class beside it that can hold extension methods, or null if there can be none.</summary>
    public string? ExtensionClass { get; init; }

    public EquatableArray<string> Suppressions { get; init; }
}

/// <param name="Signature">From <see cref="ProgramNames.Signature"/>.</param>
internal sealed record UserMethod(string Name, string Signature);
