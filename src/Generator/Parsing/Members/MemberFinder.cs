using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>A public field or auto-property, with the attributes that reach it from anywhere.</summary>
/// <param name="Symbol">Its first declaration: an override counts once, in its base's place. If one narrows its type, that one.</param>
internal sealed record MemberSymbol(ISymbol Symbol, ITypeSymbol Type, ImmutableArray<AttributeData> Attributes)
{
    public string Name => Symbol.Name;

    public INamedTypeSymbol Owner => Symbol.ContainingType;

    public bool IsIgnored => Attributes.Find("WireIgnoreAttribute") is not null;

    /// <summary>
    /// Whether the compiler made it from a record's parameter, so that the constructor is known to store the argument as it is.
    /// </summary>
    public bool IsPositional => Symbol.UserSyntax().FirstOrDefault() is ParameterSyntax;
}

/// <summary>Finds which members are on the wire, and in which order.</summary>
internal static class MemberFinder
{
    public static IReadOnlyList<MemberSymbol> Find(INamedTypeSymbol type)
    {
        List<MemberSymbol> members = [];
        foreach (var level in type.AndAncestors().Reverse())
        {
            foreach (var symbol in Declared(level))
            {
                var attributes = AttributesOf(symbol);
                int overridden = symbol.IsOverride ? members.FindLastIndex(member => member.Name == symbol.Name) : -1;
                if (overridden >= 0)
                {
                    members[overridden] = members[overridden] with { Attributes = attributes.AddRange(members[overridden].Attributes) };
                }
                else
                {
                    members.Add(new MemberSymbol(symbol, TypeOf(symbol), attributes));
                }
            }

            AddParameterAttributes(level, members);
        }

        return [.. members.Select(member => Narrowed(member, type))];
    }

    /// <summary>
    /// The member that a parameter stands for: the one of exactly its name, else the only one that differs in case or leading underscores.
    /// </summary>
    public static int IndexOfMatch(string parameter, IReadOnlyList<MemberSymbol> members)
    {
        var candidates = Enumerable.Range(0, members.Count).Where(i => members[i].Name == parameter).ToList();
        if (candidates.Count == 0)
        {
            candidates.AddRange(Enumerable.Range(0, members.Count)
                .Where(i => string.Equals(members[i].Name.TrimStart('_'), parameter.TrimStart('_'), StringComparison.OrdinalIgnoreCase)));
        }

        return candidates.Count == 1 ? candidates[0] : -1;
    }

    /// <summary>The fields and properties in which a type of this project stores something, whatever their access.</summary>
    public static IEnumerable<ISymbol> StateOf(INamedTypeSymbol type) => type.UserMembers().OfType<IFieldSymbol>()
        .Where(field => !field.IsStatic)
        .Select(field => field.AssociatedSymbol is IPropertySymbol property ? (ISymbol)(property.PartialDefinitionPart ?? property) : field)
        .Where(symbol => symbol.CanBeReferencedByName)
        .Union(type.UserMembers().Where(IsLeftToAnotherGenerator), SymbolEqualityComparer.Default);

    public static ITypeSymbol TypeOf(ISymbol member) => member is IFieldSymbol field ? field.Type : ((IPropertySymbol)member).Type;

    /// <summary>A member's own attributes, its backing field's, and those of what it overrides.</summary>
    public static ImmutableArray<AttributeData> AttributesOf(ISymbol member)
    {
        var attributes = member.GetAttributes();
        if (member is IPropertySymbol property)
        {
            var backing = property.ContainingType.GetMembers($"<{property.Name}>k__BackingField");
            attributes = backing.IsEmpty ? attributes : attributes.AddRange(backing[0].GetAttributes());
            attributes = property.OverriddenProperty is { } overridden ? attributes.AddRange(AttributesOf(overridden)) : attributes;
        }

        return attributes;
    }

    public static IMethodSymbol? PrimaryConstructor(INamedTypeSymbol type) =>
        type.InstanceConstructors.FirstOrDefault(constructor => constructor.UserSyntax().FirstOrDefault() is TypeDeclarationSyntax);

    /// <summary>
    /// Where a member stands in its type. A record's parameter fixes the place even if the body declares the member again.
    /// </summary>
    public static Location? PlaceOf(ISymbol member)
    {
        var parameters = member.ContainingType.IsRecord ? PrimaryConstructor(member.ContainingType)?.Parameters : null;
        return (parameters?.FirstOrDefault(parameter => parameter.Name == member.Name) ?? member).Location();
    }

    /// <summary>
    /// Whether a settable partial property gets its body from another generator. Ours never sees that body, so the property counts
    /// as an auto-property. The analyzers do see it, and must come to the same answer wherever it keeps its value.
    /// </summary>
    private static bool IsLeftToAnotherGenerator(ISymbol member) =>
        member is IPropertySymbol { IsPartialDefinition: true, IsStatic: false, IsIndexer: false } property
        && property is { GetMethod: not null, SetMethod: not null }
        && (property.PartialImplementationPart?.Location()?.SourceTree is not { } body
            || (body != property.Location()?.SourceTree && body.IsToolWritten())
            || RecordedNames(property.ContainingType).Contains(property.Name));

    /// <summary>The wire members that a type's generated part lists.</summary>
    public static IEnumerable<string> RecordedNames(INamedTypeSymbol type) =>
        type.Attribute(Marks.WireType) is { ConstructorArguments: { Length: 1 } arguments }
            ? arguments[0].Values.Select(name => name.Value as string ?? "")
            : [];

    /// <summary>
    /// A get-only member has the type of its last override, unless a constructor takes the wider one and that can hold it.
    /// </summary>
    private static MemberSymbol Narrowed(MemberSymbol member, INamedTypeSymbol type)
    {
        if (member.Symbol is not IPropertySymbol { SetMethod: null } || member.Owner.Is(type))
        {
            return member;
        }

        var last = type.AndAncestors().SelectMany(level => level.GetMembers(member.Name)).OfType<IPropertySymbol>().FirstOrDefault();
        if (last is not { IsOverride: true } || last.Type.IsSameAs(member.Type))
        {
            return member;
        }

        bool takesWider = type.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Any(parameter => IndexOfMatch(parameter.Name, [member]) == 0 && parameter.Type.IsSameAs(member.Type));
        bool refusesNarrower = member.Attributes.Find(CodecReader.Attribute) is null
            && (member.Type.SpecialType == SpecialType.System_Object
                || (member.Type is INamedTypeSymbol wider && wider.IsMarked() && !wider.IsUnion()));
        return takesWider && !refusesNarrower ? member : member with { Symbol = last, Type = last.Type };
    }

    private static IEnumerable<ISymbol> Declared(INamedTypeSymbol level)
    {
        if (level.IsFromSource())
        {
            return StateOf(level)
                .Where(symbol => symbol.DeclaredAccessibility == Accessibility.Public)
                .OrderBy(symbol => PlaceOf(symbol)?.SourceSpan.Start);
        }

        // Metadata loses the order between fields and properties, and what is an auto-property; a marked type records both.
        return RecordedNames(level).SelectMany(name => level.GetMembers(name)).Where(symbol => symbol is IFieldSymbol or IPropertySymbol);
    }

    private static void AddParameterAttributes(INamedTypeSymbol level, List<MemberSymbol> members)
    {
        var methods = level.InstanceConstructors.Concat(UnseenAttributes.CarriersIn(level));
        foreach (var parameter in methods.SelectMany(method => method.Parameters))
        {
            if (parameter.GetAttributes() is { IsEmpty: false } attributes && IndexOfMatch(parameter.Name, members) is >= 0 and var index)
            {
                members[index] = members[index] with { Attributes = attributes.AddRange(members[index].Attributes) };
            }
        }
    }
}
