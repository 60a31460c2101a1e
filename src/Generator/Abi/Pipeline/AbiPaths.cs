using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Abi;

/// <summary>The files that the compiler was given, and which of them an attribute means. It touches no disk.</summary>
/// <param name="ProjectFolder">Null where there is no MSBuild project. A path then matches any file that ends in it.</param>
internal sealed record AbiPaths(string? ProjectFolder, EquatableArray<string> Files)
{
    private const int MaxSuggestions = 3;

    /// <summary>
    /// The file, as the compiler names it. Either slash will do, and either case if that leaves one file, so that a project moves between
    /// systems.
    /// </summary>
    public string? Find(string written) => Find(written, StringComparison.Ordinal) ?? Find(written, StringComparison.OrdinalIgnoreCase);

    /// <summary>What to do about a file that is not found.</summary>
    public string Advice(string written)
    {
        string name = "/" + Normal(written).Split('/').Last();
        var abis = Files.Select(Normal).Where(
            path => path.EndsWith(name, StringComparison.OrdinalIgnoreCase) || path.EndsWith("-abi.json", StringComparison.Ordinal));
        var nearest = abis.OrderByDescending(path => path.EndsWith(name, StringComparison.OrdinalIgnoreCase)).Take(MaxSuggestions).ToList();
        string such = nearest.Count == 0
            ? ""
            : $", such as {string.Join(" or ", nearest.Select(path => AbiException.Quote(Relative(path))))}";
        return $"give its path from the project's folder{such}, "
            + "and list it as an AdditionalFiles item if it lies outside or does not end in -abi.json";
    }

    private static bool IsRooted(string path) =>
        path.StartsWith("/", StringComparison.Ordinal) || path.StartsWith("\\", StringComparison.Ordinal) || path.IndexOf(':') == 1;

    private static string Normal(string path)
    {
        List<string> parts = [];
        foreach (string part in path.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
            {
                parts.Add(part);
            }
            else if (parts.Count > 0)
            {
                parts.RemoveAt(parts.Count - 1);
            }
        }

        return "/" + string.Join("/", parts);
    }

    private string? Find(string written, StringComparison comparison)
    {
        string wanted = Absolute(written);
        var matches = Files.Where(file => Absolute(file).Equals(wanted, comparison)).ToList();
        if (matches.Count == 0 && ProjectFolder is null)
        {
            matches = [.. Files.Where(file => Normal(file).EndsWith(wanted, comparison))];
        }

        return matches.Select(Absolute).Distinct().Count() == 1 ? matches[0] : null;
    }

    private string Absolute(string path) => Normal(IsRooted(path) ? path : $"{ProjectFolder}/{path}");

    private string Relative(string path) =>
        ProjectFolder is not null && Normal(ProjectFolder) + "/" is var folder && path.StartsWith(folder, StringComparison.Ordinal)
            ? path.Substring(folder.Length)
            : path;
}
