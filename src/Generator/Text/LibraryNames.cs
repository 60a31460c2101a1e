namespace FuelCodegen.Generator.Text;

/// <summary>The namespaces that a generated file may import, and the names that it may take from them.</summary>
internal static class LibraryNames
{
    private const string AttributeSuffix = "Attribute";

    /// <summary>Any type of these may be named.</summary>
    public static readonly IReadOnlyList<string> OwnNamespaces =
    [
        "FuelCodegen",
        "FuelCodegen.Codecs",
        "FuelCodegen.Contracts",
        "FuelCodegen.Conversions",
        "FuelCodegen.Storage",
        "FuelCodegen.Views",
    ];

    public static readonly IReadOnlyList<string> SystemNamespaces =
    [
        "System",
        "System.Collections.Frozen",
        "System.Collections.Generic",
        "System.Collections.Immutable",
        "System.Collections.ObjectModel",
        "System.ComponentModel",
        "System.Diagnostics.CodeAnalysis",
        "System.Numerics",
        "System.Runtime.CompilerServices",
        "System.Runtime.InteropServices",
        "System.Runtime.Serialization",
        "System.Text",
        "System.Text.Json.Serialization",
    ];

    /// <summary>
    /// The base library's types that emitters name of their own accord. One that is missing here only stays qualified.
    /// With all its thousands, a user's new class called Version or Index would regenerate a whole namespace.
    /// </summary>
    public static readonly HashSet<string> SystemTypes =
    [
        "BigInteger", "EditorBrowsable", "EditorBrowsableState", "EqualityComparer", "Func", "HashCode", "IComparable", "IEquatable",
        "IFormatProvider", "IFormattable", "IgnoreDataMember", "ImmutableArray", "InlineArray", "Int128", "InvalidCastException",
        "InvalidOperationException", "IParsable", "ISpanParsable", "JsonConverter", "JsonDerivedType", "JsonIgnore", "KeyValuePair",
        "MemoryExtensions", "MemoryMarshal", "ModuleInitializer",
        "MethodImpl", "MethodImplOptions", "NotSupportedException", "Obsolete", "ReadOnlyMemory", "ReadOnlySpan", "RuntimeHelpers",
        "Span", "StringBuilder", "UInt128", "Unsafe", "UnscopedRef",
    ];

    private static readonly Dictionary<string, string> ByPrefix = OwnNamespaces.Concat(SystemNamespaces).ToDictionary(PrefixOf);

    /// <summary>A name without the suffix that an attribute may drop, since lookup tries both.</summary>
    public static string Key(string name) =>
        name.Length > AttributeSuffix.Length && name.EndsWith(AttributeSuffix, StringComparison.Ordinal)
            ? name.Substring(0, name.Length - AttributeSuffix.Length)
            : name;

    public static string PrefixOf(string space) => $"global::{space}.";

    /// <summary>The library namespace whose types' qualified names start so, if there is one.</summary>
    public static string? NamespaceOf(string prefix) => ByPrefix.TryGetValue(prefix, out string? space) ? space : null;

    public static bool IsKnown(string space, string key) =>
        SystemTypes.Contains(key) ? SystemNamespaces.Contains(space) : OwnNamespaces.Contains(space);
}
