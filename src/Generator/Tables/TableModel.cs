using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Tables;

/// <summary>All that a table's generated file depends on. It holds no symbol, syntax node or location.</summary>
/// <param name="Accessors">The name of the class that holds the extension properties.</param>
/// <param name="Arguments">The definition's constructor arguments, as C#. There are none if the declaration has an error.</param>
/// <param name="Helpers">The lines of the private class that the arguments refer to, if they need one.</param>
/// <param name="Facts">What the stored bytes depend on, which a database and the layout lock both record.</param>
internal sealed record TableModel(
    TypeScope Scope,
    EquatableArray<string> Suppressions,
    string Accessors,
    bool IsPublic,
    uint Column,
    RowTypes Types,
    Blueprint Blueprint,
    string? PrimaryKeyType,
    EquatableArray<string> Arguments,
    EquatableArray<string> Helpers,
    EquatableArray<LayoutFact> Facts,
    bool DefinesHeight,
    OlderVersion? Older)
{
    public bool IsBroken => Arguments.Count == 0;

    public string Layout => string.Join("; ", Facts.Select(fact => $"{fact.Name} {fact.Text}"));
}

internal sealed record LayoutFact(string Name, string Text);

internal enum Blueprint
{
    Plain,
    Sparse,
    Merklized,
}

/// <summary>A table's key and value types, fully qualified.</summary>
internal sealed record RowTypes(string Key, string Value);

internal sealed record OlderVersion(string Name, RowTypes Types, bool IsPublic);
