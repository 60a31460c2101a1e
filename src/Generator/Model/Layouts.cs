namespace FuelCodegen.Generator.Model;

/// <summary>The byte forms that one declaration can have. The numbers are those of the runtime's <c>WireLayouts</c>.</summary>
[Flags]
internal enum Layouts
{
    None = 0,
    Canonical = 1,
    Packed = 2,
    Postcard = 4,
    Sway = 8,
}

/// <summary>The names that belong to a layout follow from its own.</summary>
internal static class LayoutNames
{
    public static readonly IReadOnlyList<Layouts> All = [Layouts.Canonical, Layouts.Packed, Layouts.Postcard, Layouts.Sway];

    public static readonly Layouts Every = All.Aggregate((all, layout) => all | layout);

    private static readonly Dictionary<string, Layouts> ByName = All.ToDictionary(layout => layout.ToString());
    private static readonly Dictionary<string, Layouts> ByAttribute = All.ToDictionary(AttributeName);
    private static readonly Dictionary<string, Layouts> ByInterface = All.ToDictionary(InterfaceName);

    public static bool Has(this Layouts layouts, Layouts layout) => (layouts & layout) != 0;

    public static string AttributeName(this Layouts layout) => $"{layout}SerializableAttribute";

    public static string InterfaceName(this Layouts layout) => $"I{layout}";

    public static Layouts OfName(string name) => ByName.TryGetValue(name, out var layout) ? layout : Layouts.None;

    public static Layouts OfAttribute(string name) => ByAttribute.TryGetValue(name, out var layout) ? layout : Layouts.None;

    public static Layouts OfInterface(string name) => ByInterface.TryGetValue(name, out var layout) ? layout : Layouts.None;
}
