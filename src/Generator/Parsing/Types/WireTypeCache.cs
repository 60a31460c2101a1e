using System.Collections.Concurrent;
using System.Collections.Immutable;
using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// Reads each type once for all the members that have it and no attributes. Shapes, members, equality and printing each ask for a
/// member's wire type, and most members of a project share a few.
/// </summary>
internal sealed class WireTypeCache(TypeCatalog catalog)
{
    private readonly ConcurrentDictionary<ITypeSymbol, WireType> _plain = new(SymbolEqualityComparer.IncludeNullability);
    private readonly ConcurrentDictionary<ITypeSymbol, WireType> _withShapes = new(SymbolEqualityComparer.IncludeNullability);

    public WireType Read(MemberSymbol member, ImmutableStack<INamedTypeSymbol> resolving)
    {
        // Another assembly's members have that assembly's codecs.
        if (!member.Attributes.IsEmpty || !catalog.Compilation.Assembly.Is(member.Symbol.ContainingAssembly))
        {
            return new WireTypeReader(catalog, member, resolving).Read();
        }

        if (_plain.TryGetValue(member.Type, out var known) || (resolving.IsEmpty && _withShapes.TryGetValue(member.Type, out known)))
        {
            return known;
        }

        // A marked type's shape may not be settled while others are being resolved.
        var read = new WireTypeReader(catalog, member, resolving).Read();
        return !HasShapes(read) ? _plain.GetOrAdd(member.Type, read)
            : resolving.IsEmpty ? _withShapes.GetOrAdd(member.Type, read)
            : read;
    }

    private static bool HasShapes(WireType read) => read is NestedType or StandInType || read.Parts().Any(HasShapes);
}
