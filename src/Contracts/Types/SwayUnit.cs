namespace FuelCodegen.Contracts;

/// <summary>Sway's <c>()</c>: the one value of a type that holds nothing, and takes no bytes.</summary>
[SwaySerializable]
[CanonicalSerializable]
[PostcardSerializable]
public readonly partial record struct SwayUnit
{
    /// <inheritdoc/>
    public override string ToString() => "()";
}
