namespace FuelCodegen;

/// <summary>The folder that holds the solution. Every test project compiles this file.</summary>
internal static class Checkout
{
    public static string Root { get; } = Find();

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string Find()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder.Parent is not null && !File.Exists(Path.Combine(folder.FullName, "FuelCodegen.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
