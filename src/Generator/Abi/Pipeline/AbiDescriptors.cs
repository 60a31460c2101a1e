using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Abi;

/// <summary>
/// The diagnostics of [SwayProgram]. The generator reports these itself: without an ABI the program's types are missing,
/// and the compiler drops what analyzers say once a declaration names a missing type.
/// </summary>
internal static class AbiDescriptors
{
    public static readonly DiagnosticDescriptor MissingFile = Error("FUEL200", "ABI file is not found",
        "The ABI file {0} is not among the project's files; {1}");

    public static readonly DiagnosticDescriptor Malformed = Error("FUEL201", "ABI file is malformed",
        "This is no Sway ABI, because {0}; use the -abi.json file as 'forc build' writes it");

    public static readonly DiagnosticDescriptor UnsupportedFormat = Error("FUEL202", "ABI file's format is not supported",
        "This ABI cannot be used, because {0}; "
        + "rebuild the program with a Sway compiler that writes specVersion 1 to 1.2 and encodingVersion 1");

    public static readonly DiagnosticDescriptor BadType = Error("FUEL203", "ABI file has a type that cannot be encoded",
        "This ABI cannot be used, because {0}; name or replace that type in the Sway program, and rebuild it");

    public static readonly DiagnosticDescriptor TooLarge = Error("FUEL204", "ABI file exceeds a limit",
        "This ABI is too large, because {0}; remove the functions, logs and types that you do not use from a copy of it");

    public static readonly DiagnosticDescriptor UnsuitableClass = Error("FUEL205", "Class cannot be a Sway program",
        "'{0}' cannot be a [SwayProgram], because {1}; declare a partial class with no base class and no type parameters");

    public static IReadOnlyList<DiagnosticDescriptor> All =>
        [MissingFile, Malformed, UnsupportedFormat, BadType, TooLarge, UnsuitableClass];

    public static DiagnosticDescriptor Of(AbiFault fault) => fault switch
    {
        AbiFault.Malformed => Malformed,
        AbiFault.UnsupportedFormat => UnsupportedFormat,
        AbiFault.BadType => BadType,
        _ => TooLarge,
    };

    private static DiagnosticDescriptor Error(string id, string title, string message) =>
        new(
            id,
            title,
            message,
            "FuelCodegen",
            DiagnosticSeverity.Error,
            isEnabledByDefault: true,
            Help.Explain(id),
            Help.Link(Help.Repository, id));
}
