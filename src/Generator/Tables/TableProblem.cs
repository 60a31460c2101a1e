using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tables;

/// <summary>What can be wrong with one table's declaration, seen alone.</summary>
internal enum TableProblemKind
{
    InvalidDeclaration,
    SharedColumn,
    ReservedColumn,
    MissingLayout,
    UnmetNeed,
    VarintKey,
    InvalidOlderVersion,
}

/// <param name="Detail">The rest of a sentence that begins with the table's name.</param>
internal sealed record TableProblem(TableProblemKind Kind, Location? Location, string Detail);

/// <param name="Model">Null if no part can be added to the class at all.</param>
/// <param name="NotPartial">The types that lack the modifier, as the wire parser words it, so that its code fix serves tables too.</param>
internal sealed record ParsedTable(TableModel? Model, IReadOnlyList<TableProblem> Problems, IReadOnlyList<Problem> NotPartial);
