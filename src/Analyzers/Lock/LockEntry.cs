using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>One paragraph of the lock: a type in one layout, an enum, a fixed-bytes type or a table.</summary>
/// <param name="Kind">One lower-case word, such as <c>canonical</c>.</param>
/// <param name="Name">The type with its namespace.</param>
internal sealed record LockEntry(string Kind, string Name, IReadOnlyList<LockLine> Lines)
{
    /// <summary>Whether another assembly declares the type.</summary>
    public bool IsReferenced { get; init; }

    /// <summary>Whether the lines are cases, so that their order means nothing and a new one changes no bytes. Not stored.</summary>
    public bool IsSet { get; init; }

    /// <summary>Whether the declaration has an error, and so no layout to compare. Not stored.</summary>
    public bool IsBroken { get; init; }

    /// <summary>What a diagnostic points at: the type, or for a referenced one the member that leads to it. Not stored.</summary>
    public ISymbol? At { get; init; }

    /// <summary>The comments that the user wrote above or inside it.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    /// <summary>Where its heading is in the file that it was read from, from 0.</summary>
    public int LineNumber { get; init; }

    public string Key => $"{Kind} {Name}";

    /// <summary>Whether it is only there because another entry names it, and so comes and goes with a change to that one.</summary>
    public bool IsPart => IsReferenced || Kind == EnumSource.Kind || Lines.Any(line => line.Name == LockLine.VariantOf);
}

/// <summary>A member, a case, or with its name in parentheses some other fact that bytes depend on.</summary>
internal sealed record LockLine(string Name, string Layout)
{
    public const string VariantOf = "(variant of)";

    /// <summary>Null in a layout that has no offsets to show.</summary>
    public Place? Place { get; init; }

    /// <summary>What a diagnostic points at, if not the entry's type. Not stored.</summary>
    public ISymbol? At { get; init; }

    /// <summary>The types that <see cref="Layout"/> names, which get entries of their own. Not stored.</summary>
    public IReadOnlyList<INamedTypeSymbol> Uses { get; init; } = [];

    public bool IsFact => Name.StartsWith("(", StringComparison.Ordinal);

    public string Text => $"{Name}: {Layout}";
}

/// <summary>Where a static part lies. A figure that is not known at compile time is null, and agrees with any other.</summary>
internal sealed record Place(int? Offset, int? Size);
