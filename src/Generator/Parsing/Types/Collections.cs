using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>The collections of .NET that have a wire form.</summary>
internal static class Collections
{
    private const string Generic = "System.Collections.Generic";
    private const string Immutable = "System.Collections.Immutable";
    private const string Frozen = "System.Collections.Frozen";
    private const string ObjectModel = "System.Collections.ObjectModel";

    private static readonly Dictionary<string, (string Namespace, ListShape Shape)> Known = new()
    {
        ["List`1"] = (Generic, ListShape.List),
        ["IReadOnlyList`1"] = (Generic, ListShape.ReadOnlyList),
        ["ImmutableArray`1"] = (Immutable, ListShape.ImmutableArray),
        ["ReadOnlyMemory`1"] = ("System", ListShape.Memory),
        ["Memory`1"] = ("System", ListShape.MutableMemory),
        ["ArraySegment`1"] = ("System", ListShape.Segment),
        ["IList`1"] = (Generic, ListShape.Sequence),
        ["ICollection`1"] = (Generic, ListShape.Sequence),
        ["IReadOnlyCollection`1"] = (Generic, ListShape.Sequence),
        ["IEnumerable`1"] = (Generic, ListShape.Sequence),
        ["ImmutableList`1"] = (Immutable, ListShape.Sequence),
        ["Collection`1"] = (ObjectModel, ListShape.Sequence),
        ["ObservableCollection`1"] = (ObjectModel, ListShape.Sequence),
        ["HashSet`1"] = (Generic, ListShape.Set),
        ["ISet`1"] = (Generic, ListShape.Set),
        ["IReadOnlySet`1"] = (Generic, ListShape.Set),
        ["SortedSet`1"] = (Generic, ListShape.Set),
        ["ImmutableHashSet`1"] = (Immutable, ListShape.Set),
        ["IImmutableSet`1"] = (Immutable, ListShape.Set),
        ["ImmutableSortedSet`1"] = (Immutable, ListShape.Set),
        ["FrozenSet`1"] = (Frozen, ListShape.Set),
        ["Dictionary`2"] = (Generic, ListShape.Map),
        ["IDictionary`2"] = (Generic, ListShape.Map),
        ["IReadOnlyDictionary`2"] = (Generic, ListShape.Map),
        ["SortedDictionary`2"] = (Generic, ListShape.Map),
        ["ImmutableDictionary`2"] = (Immutable, ListShape.Map),
        ["ImmutableSortedDictionary`2"] = (Immutable, ListShape.Map),
        ["FrozenDictionary`2"] = (Frozen, ListShape.Map),
    };

    public static ListShape? ShapeOf(INamedTypeSymbol type) =>
        type.Arity > 0 && Known.TryGetValue(type.MetadataName, out var known) && type.IsIn(known.Namespace) ? known.Shape : null;

    /// <summary>The element and the length of an <c>[InlineArray]</c> struct.</summary>
    public static (ITypeSymbol Element, int Length)? InlineArray(INamedTypeSymbol type) =>
        type.IsValueType
        && type.Attribute("InlineArrayAttribute", "System.Runtime.CompilerServices").Argument() is int length and > 0
        && type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => !field.IsStatic) is { } first
            ? (first.Type, length)
            : null;
}
