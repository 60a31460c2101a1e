namespace FuelCodegen.Generator.Text;

/// <summary>A file's using directives. They go inside its namespace, where they win over global usings and outer namespaces.</summary>
internal sealed class Usings
{
    private readonly HashSet<string> _namespaces = [];
    private readonly SortedDictionary<string, string> _aliases = new(StringComparer.Ordinal);

    public void Import(string space) => _namespaces.Add(space);

    public void Alias(string name, string prefix) => _aliases[name] = prefix + name;

    /// <summary>Puts them after the file's opening comment, directives and namespace.</summary>
    public string AddTo(string file)
    {
        if (_namespaces.Count + _aliases.Count == 0)
        {
            return file;
        }

        var imports = _namespaces
            .OrderBy(space => LibraryNames.OwnNamespaces.Contains(space))
            .ThenBy(space => space, StringComparer.Ordinal)
            .Select(space => $"using global::{space};\n");
        var aliases = _aliases.Select(alias => $"using {alias.Key} = {alias.Value};\n");
        return file.Insert(EndOfOpening(file), $"{string.Concat(imports.Concat(aliases))}\n");
    }

    private static int EndOfOpening(string file)
    {
        const string Namespace = "namespace ";
        int at = AfterBlankLine(0);
        return string.CompareOrdinal(file, at, Namespace, 0, Namespace.Length) == 0 ? AfterBlankLine(at) : at;

        int AfterBlankLine(int from) => file.IndexOf("\n\n", from, StringComparison.Ordinal) + 2;
    }
}
