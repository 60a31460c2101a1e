namespace FuelCodegen.Contracts;

/// <summary>
/// Fills a partial class with the types, functions, logs, errors and configurables of a Sway contract, script or predicate.
/// </summary>
/// <param name="abiPath">
/// The compiler's ABI file, from the project's folder. Files in the project that end in <c>-abi.json</c> are found by themselves.
/// List any other as an <c>AdditionalFiles</c> item.
/// </param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SwayProgramAttribute(string abiPath) : Attribute
{
    /// <summary>The ABI file, from the project's folder.</summary>
    public string AbiPath => abiPath;
}
