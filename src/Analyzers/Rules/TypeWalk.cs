using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>Finds the types that another library meets as it goes through an object, member by member.</summary>
internal static class TypeWalk
{
    // A generic type can hold ever larger instances of itself.
    private const int MaxMentionedTypes = 32;

    /// <param name="isOpaque">Whether the library has another way with a type, and so stops before it.</param>
    /// <param name="held">What the library visits within a type that is not the framework's, besides its elements.</param>
    public static IEnumerable<INamedTypeSymbol> From(
        IEnumerable<ITypeSymbol> roots, Func<ITypeSymbol, bool> isOpaque, Func<INamedTypeSymbol, IEnumerable<ITypeSymbol>> held)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var pending = new Queue<ITypeSymbol>(roots);
        while (pending.Count > 0)
        {
            var next = pending.Dequeue();
            if (!seen.Add(next) || isOpaque(next) || next.Mentioned().Count() > MaxMentionedTypes)
            {
                continue;
            }

            if (next is IArrayTypeSymbol array)
            {
                pending.Enqueue(array.ElementType);
            }
            else if (next is INamedTypeSymbol named)
            {
                yield return named;
                foreach (var inner in IsFramework(named) ? named.TypeArguments : held(named).Concat(named.AllInterfaces.Where(IsSequence)))
                {
                    pending.Enqueue(inner);
                }
            }
        }
    }

    private static bool IsFramework(INamedTypeSymbol type) =>
        $"{type.ContainingNamespace}.".StartsWith("System.", StringComparison.Ordinal);

    private static bool IsSequence(INamedTypeSymbol contract) =>
        contract.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;
}
