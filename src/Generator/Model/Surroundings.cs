namespace FuelCodegen.Generator.Model;

/// <summary>
/// What decides whether a short name means the right thing in a generated file. It lists only the names that have, or could have,
/// a second meaning there, so other edits leave it equal. Names are keys: see <see cref="Text.LibraryNames.Key"/>.
/// </summary>
/// <param name="Namespace">How the qualified name of a type in the file's namespace starts, such as <c>global::Shop.</c></param>
/// <param name="Containers">The type and those around it, outermost first.</param>
/// <param name="Meanings">Where lookup finds each contested name first, and the types from other namespaces that the file may name.</param>
/// <param name="Values">The members that share a type's name. They hide it in expressions only.</param>
/// <param name="Unimportable">The names that no using brings in: those in two library namespaces, and those of namespaces.</param>
internal sealed record Surroundings(
    string Namespace,
    EquatableArray<Container> Containers,
    EquatableArray<Meaning> Meanings,
    EquatableArray<string> Values,
    EquatableArray<string> Unimportable)
{
    public const string GlobalNamespace = "global::";

    /// <summary>For types that we ourselves declare in the innermost container, which the compilation does not show.</summary>
    public Surroundings WithNested(IEnumerable<string> names)
    {
        string owner = Containers[Containers.Count - 1].Prefix;
        return this with { Meanings = [.. names.Select(name => new Meaning(Text.LibraryNames.Key(name), owner)), .. Meanings] };
    }
}

/// <param name="Prefix">How the qualified name of a type nested in it starts.</param>
internal readonly record struct Container(string Name, string Prefix);

/// <param name="Owner">How the qualified name of what is meant starts. Empty if it has none, like a type parameter.</param>
/// <param name="Needs">What the file must have for the name to mean this.</param>
internal readonly record struct Meaning(string Name, string Owner, Directive Needs = Directive.None);

internal enum Directive
{
    None,
    Import,
    Alias,
}
