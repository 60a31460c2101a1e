namespace FuelCodegen.Generator.Abi;

internal enum ProgramKind
{
    Contract,
    Script,
    Predicate,
    Library,
}

/// <summary>An ABI file that was read whole and is within the limits. It compares by reference: one reading gives one object.</summary>
internal sealed class AbiProgram
{
    public required ProgramKind Kind { get; init; }

    /// <summary>Whether revert codes pack the calls that led to a panic, as from version 1.2.</summary>
    public required bool HasBacktraces { get; init; }

    public required IReadOnlyList<AbiFunction> Functions { get; init; }

    public required IReadOnlyList<AbiNumberedType> Logs { get; init; }

    public required IReadOnlyList<AbiNumberedType> Messages { get; init; }

    public required IReadOnlyList<AbiConfigurable> Configurables { get; init; }

    public required IReadOnlyList<AbiErrorCode> ErrorCodes { get; init; }

    public required IReadOnlyList<AbiPanickingCall> PanickingCalls { get; init; }

    /// <summary>The structs and enums that the above lead to, by path.</summary>
    public required IReadOnlyList<AbiDeclaration> Declarations { get; init; }

    /// <summary>The sizes of every type that the above lead to.</summary>
    public required IReadOnlyDictionary<AbiType, AbiSize> Sizes { get; init; }
}

/// <param name="Documentation">One entry for each line of its doc comment.</param>
internal sealed record AbiFunction(string Name, IReadOnlyList<AbiMember> Inputs, AbiType Output, IReadOnlyList<string> Documentation)
{
    public bool IsPayable { get; init; }

    public bool ReadsStorage { get; init; }

    public bool WritesStorage { get; init; }

    /// <summary>The arguments as one value, which has the bytes of their tuple.</summary>
    public AbiType Arguments => Inputs.Count switch
    {
        0 => AbiScalar.Unit,
        1 => Inputs[0].Type,
        _ => new AbiTuple([.. Inputs.Select(input => input.Type)]),
    };
}

/// <summary>A logged type or a message type.</summary>
internal sealed record AbiNumberedType(ulong Id, AbiType Type);

/// <param name="End">Where its slot in the bytecode ends.</param>
internal sealed record AbiConfigurable(string Name, AbiType Type, int Offset, int End);

internal sealed record AbiErrorCode(ulong Key, AbiLocation Location, string? Message, ulong? LogId);

internal sealed record AbiPanickingCall(ulong Key, AbiLocation Location);

internal sealed record AbiLocation(string? Function, string Package, string File, ulong Line, ulong Column);

/// <summary>The fewest and the most bytes that a value takes, cut off at <see cref="int.MaxValue"/>.</summary>
/// <param name="Max">Null if there is no bound.</param>
internal readonly record struct AbiSize(int Min, int? Max);
