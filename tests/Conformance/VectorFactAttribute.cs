namespace FuelCodegen.Conformance;

/// <summary>A test that needs the vectors, and is skipped in a clone that has none.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class VectorFactAttribute : FactAttribute
{
    public VectorFactAttribute()
    {
        if (Vectors.Folder is null)
        {
            Skip = "No test vectors: set FUEL_VECTORS, or put them in ../shared/vectors.";
        }
    }
}
