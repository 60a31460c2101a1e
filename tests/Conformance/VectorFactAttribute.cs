namespace FuelCodegen.Conformance;

/// <summary>A test that needs the vectors, and is skipped in a clone that has none.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class VectorFactAttribute : FactAttribute
{
    /// <param name="folder">A folder that the test needs, relative to the vectors, and that another set of them may lack.</param>
    public VectorFactAttribute(string? folder = null)
    {
        if (Vectors.Folder is null)
        {
            Skip = "No test vectors: set FUEL_VECTORS, or put them in ../shared/vectors.";
        }
        else if (folder is not null && !Directory.Exists(Vectors.PathOf(folder)))
        {
            Skip = $"There is no folder {folder} with the test vectors.";
        }
    }
}
