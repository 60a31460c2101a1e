using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>One way in which the code differs from the lock.</summary>
/// <param name="Locked">Null for a new entry.</param>
/// <param name="Current">Null for an entry that is gone.</param>
/// <param name="Was">The line in the lock, if the difference is in a line and there was one.</param>
/// <param name="Now">The line in the code, likewise.</param>
internal sealed record Difference(DifferenceKind Kind, LockEntry? Locked, LockEntry? Current, LockLine? Was = null, LockLine? Now = null)
{
    /// <summary>Whether it normally follows from another difference, as offsets follow sizes. It is then not reported beside one.</summary>
    public bool IsConsequence { get; init; }

    public LockEntry Entry => Current ?? Locked!;

    /// <summary>The line's name, if the difference is in a line.</summary>
    public string? Member { get; init; } = (Now ?? Was)?.Name;

    /// <summary>Null if nothing is left in the code to point at.</summary>
    public ISymbol? At => Now?.At ?? Current?.At;
}

internal enum DifferenceKind
{
    Changed,
    Removed,
    Added,
    Renamed,

    /// <summary>A line says the same, at another offset or with another size.</summary>
    Moved,
}
