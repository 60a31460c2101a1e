namespace FuelCodegen;

/// <summary>
/// Marks a static method that returns null for a valid value, and otherwise says what is wrong with it.
/// It runs on encoding, hashing, decoding, validation and in-place writes.
/// </summary>
/// <remarks>
/// Its parameters are the members that it needs, matched by name. Bytes may be taken as <c>ReadOnlySpan&lt;byte&gt;</c>.
/// Taking members rather than the value is what lets encoded bytes be checked without building a value from them.
/// </remarks>
[AttributeUsage(AttributeTargets.Method)]
public sealed class WireInvariantAttribute : Attribute;

/// <summary>
/// Marks a static void method that lenient decoding calls before the invariants. Its parameters are members, matched by name;
/// it takes those that it corrects by <c>ref</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class WireRepairAttribute : Attribute;
