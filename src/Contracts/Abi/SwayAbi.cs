using System.Collections.ObjectModel;

namespace FuelCodegen.Contracts;

/// <summary>
/// What it takes to read a program's receipts. Each <see cref="SwayProgramAttribute"/> class has one, as its static <c>Abi</c>.
/// </summary>
/// <param name="name">What messages call the program.</param>
public sealed class SwayAbi(string name)
{
    /// <summary>What messages call the program.</summary>
    public string Name => name;

    /// <summary>The types that it logs, by log id.</summary>
    public IReadOnlyDictionary<ulong, SwayLogType> Logs { get; init; } = ReadOnlyDictionary<ulong, SwayLogType>.Empty;

    /// <summary>The types that it sends to the base layer, by message id.</summary>
    public IReadOnlyDictionary<ulong, SwayType> Messages { get; init; } = ReadOnlyDictionary<ulong, SwayType>.Empty;

    /// <summary>Its <c>panic</c> expressions, by key.</summary>
    public IReadOnlyDictionary<ulong, SwayErrorCode> ErrorCodes { get; init; } = ReadOnlyDictionary<ulong, SwayErrorCode>.Empty;

    /// <summary>Its calls of functions that may panic, by key.</summary>
    public IReadOnlyDictionary<ulong, SwayLocation> PanickingCalls { get; init; } = ReadOnlyDictionary<ulong, SwayLocation>.Empty;

    /// <summary>
    /// Whether a revert code packs an error's key with the calls that led to it, as from ABI version 1.2. If not, it is the key.
    /// </summary>
    public bool HasBacktraces { get; init; }

    /// <inheritdoc/>
    public override string ToString() => name;
}

/// <summary>A type that a program logs.</summary>
/// <param name="name">Its name in Sway, without its module.</param>
/// <param name="type">Its encoding.</param>
/// <param name="variants">If it is an enum, its variants in order.</param>
public sealed class SwayLogType(string name, SwayType type, params IReadOnlyList<SwayVariant> variants)
{
    /// <summary>Its name in Sway, without its module.</summary>
    public string Name => name;

    /// <summary>Its encoding.</summary>
    public SwayType Type => type;

    /// <summary>If it is an enum, its variants in order.</summary>
    public IReadOnlyList<SwayVariant> Variants => variants;

    /// <inheritdoc/>
    public override string ToString() => name;
}

/// <summary>A variant of a logged enum.</summary>
/// <param name="Name">Its name in Sway.</param>
/// <param name="ErrorMessage">The text of its <c>#[error]</c> attribute.</param>
public readonly record struct SwayVariant(string Name, string? ErrorMessage = null);

/// <summary>A <c>panic</c> expression.</summary>
/// <param name="Location">Where it is.</param>
/// <param name="Message">Its text, if that is a constant.</param>
/// <param name="LogId">Otherwise, the type of the value that it logs.</param>
public sealed record SwayErrorCode(SwayLocation Location, string? Message, ulong? LogId);

/// <summary>A place in a program's source.</summary>
/// <param name="Function">The function that it is in, if the ABI says.</param>
/// <param name="Package">The package, perhaps with its version.</param>
/// <param name="File">The file, from the package's folder.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1.</param>
public sealed record SwayLocation(string? Function, string Package, string File, ulong Line, ulong Column)
{
    /// <inheritdoc/>
    public override string ToString() =>
        Printable.Escape($"{(Function is null ? "" : $"{Function} in ")}{Package}, {File}:{Line}:{Column}");
}
