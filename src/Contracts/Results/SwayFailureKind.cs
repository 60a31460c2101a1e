namespace FuelCodegen.Contracts;

/// <summary>What made a transaction fail.</summary>
public enum SwayFailureKind
{
    /// <summary>
    /// A revert with a code of the program's own, or one that is not known. A contract answers 123 to a function that it lacks.
    /// </summary>
    Revert,

    /// <summary>A <c>require</c>, which logs its value.</summary>
    Require,

    /// <summary>A <c>revert_with_log</c>.</summary>
    RevertWithLog,

    /// <summary>Sway's <c>panic</c> expression, which the ABI lists among its error codes.</summary>
    ErrorCode,

    /// <summary>An <c>assert</c>.</summary>
    Assert,

    /// <summary>An <c>assert_eq</c>, which logs both sides.</summary>
    AssertEq,

    /// <summary>An <c>assert_ne</c>, which logs both sides.</summary>
    AssertNe,

    /// <summary>A transfer to an address found no variable output left.</summary>
    MissingVariableOutput,

    /// <summary>The VM stopped on an error of its own, such as running out of gas.</summary>
    VmPanic,
}
