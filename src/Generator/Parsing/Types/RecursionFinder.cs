using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Finds the types that lead to a cycle of types, whose values can nest to any depth. Only they pay for counting it.</summary>
internal sealed class RecursionFinder(TypeCatalog catalog)
{
    // Inline arrays can hold one another without end.
    private const int MaxInlineArrays = 64;

    private readonly ConcurrentDictionary<INamedTypeSymbol, bool> _answers = new(SymbolEqualityComparer.Default);

    public bool IsRecursive(INamedTypeSymbol type) =>
        LeadsToCycle(type.OriginalDefinition, new HashSet<INamedTypeSymbol>(SymbolEqualityComparer.Default));

    private bool LeadsToCycle(INamedTypeSymbol type, HashSet<INamedTypeSymbol> path)
    {
        if (_answers.TryGetValue(type, out bool known))
        {
            return known;
        }

        if (!StackGuard.HasRoom() || !path.Add(type))
        {
            return true;
        }

        // A referenced assembly cannot name our types except through type arguments, which are followed anyway.
        bool found = Held(type).Any(held =>
            held.ContainingAssembly.Is(type.ContainingAssembly) && held.IsMarked() && LeadsToCycle(held.OriginalDefinition, path));
        path.Remove(type);
        return _answers.GetOrAdd(type, found);
    }

    private IEnumerable<INamedTypeSymbol> Held(INamedTypeSymbol type) => type.IsUnion()
        ? UnionReader.VariantsOf(type, catalog)
        : catalog.MembersOf(type).Where(member => !member.IsIgnored).SelectMany(member => Held(member.Type)).SelectMany(AndElements);

    // An inline array holds a type that its name does not mention.
    private static IEnumerable<INamedTypeSymbol> AndElements(INamedTypeSymbol type)
    {
        List<INamedTypeSymbol> found = [type];
        for (int i = 0; i < found.Count && i < MaxInlineArrays; i++)
        {
            found.AddRange(Collections.InlineArray(found[i]) is var (element, _) ? Held(element) : []);
        }

        return found;
    }

    private static IEnumerable<INamedTypeSymbol> Held(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => Held(array.ElementType),
        INamedTypeSymbol { TypeKind: not TypeKind.Error } named =>
            named.AndContainers().SelectMany(part => part.TypeArguments).SelectMany(Held).Prepend(named),
        _ => [],
    };
}
