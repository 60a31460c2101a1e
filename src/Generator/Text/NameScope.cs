namespace FuelCodegen.Generator.Text;

/// <summary>The names in use in one generated scope.</summary>
internal sealed class NameScope(IEnumerable<string> taken)
{
    private readonly HashSet<string> _names = [.. taken];

    /// <summary>Claims a name for a convenience. If it is in use, the convenience is left out.</summary>
    public bool TryClaim(string name) => _names.Add(name);

    /// <summary>Claims a name for something that must exist, numbering it if need be.</summary>
    public string Fresh(string preferred)
    {
        string name = preferred;
        for (int number = 2; !_names.Add(name); number++)
        {
            name = preferred + number;
        }

        return Syntax.Identifier(name);
    }
}
