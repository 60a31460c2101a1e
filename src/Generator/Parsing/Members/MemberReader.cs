using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Turns a type's members into their models, and finds what is wrong with them.</summary>
internal sealed class MemberReader(INamedTypeSymbol type, TypeCatalog catalog, Problems problems)
{
    public IReadOnlyList<MemberModel> Read(IReadOnlyList<MemberSymbol> members)
    {
        CheckBases();
        CheckOrder(members);
        return [.. members.Select(Read)];
    }

    public static string? PackedAs(MemberSymbol member) =>
        member.Attributes.Find("PackedAsAttribute") is { } attribute ? attribute.Argument() as string ?? "" : null;

    private MemberModel Read(MemberSymbol member)
    {
        var setter = SetterOf(member);
        var model = new MemberModel(member.Name, WireTypeReader.Read(catalog, member), setter, member.Symbol.IsForbidden())
        {
            IsMalleable = member.Attributes.Find("MalleableAttribute") is not null,
            IsPadded = member.Attributes.Find("WirePaddedAttribute") is not null,
            PinnedOffset = member.Attributes.Find("WireOffsetAttribute").Argument() as int?,
            PackedAs = PackedAs(member),
            SetterOwner = setter == Setter.Hidden ? member.Owner.QualifiedName() : null,
        };

        new MemberTypeChecker(type, catalog, problems).Check(member, model);
        return model;
    }

    private Setter SetterOf(MemberSymbol member)
    {
        if (member.Symbol is not IPropertySymbol property)
        {
            return member.Symbol is IFieldSymbol { IsReadOnly: false } ? Setter.Set : Setter.None;
        }

        if (property.SetMethod is { } setter && CanUse(setter))
        {
            return setter.IsInitOnly ? Setter.Init : Setter.Set;
        }

        // The runtime's accessors reach a private setter, but not through a base type's type arguments.
        bool exists = property.SetMethod is not null
            || (!member.Owner.IsFromSource()
                && member.Owner.Attribute(Marks.WireType).Named("PrivatelySet") is string recorded
                && recorded.Split(' ').Contains(member.Name));
        bool canNameOwner = !member.Owner.IsGenericType && catalog.Compilation.IsGloballyVisible(member.Owner.ContainingAssembly);
        return exists && canNameOwner ? Setter.Hidden : Setter.None;
    }

    private bool CanUse(ISymbol symbol) => catalog.Compilation.CanUse(symbol, from: type);

    private void CheckBases()
    {
        if (type.BaseType is { TypeKind: TypeKind.Error })
        {
            problems.Block();
        }

        // What a marked base inherits, it has recorded.
        var foreign = type.Ancestors()
            .TakeWhile(ancestor => ancestor.IsFromSource() || !ancestor.IsMarked())
            .Where(ancestor => !ancestor.IsFromSource());
        var unreadable = foreign.FirstOrDefault(HasPublicState)
            ?? type.Ancestors().FirstOrDefault(ancestor => !ancestor.IsFromSource()
                && ancestor.Attribute(Marks.WireType) is { ConstructorArguments: { Length: 1 } recorded }
                && recorded[0].Values.Length != catalog.MembersOf(ancestor).Count(member => !member.IsIgnored));
        if (unreadable is not null)
        {
            const string Fault = "the order of members in another assembly is only known for marked types; "
                + "hold it as a member instead, or mark it in its own project";
            problems.Add(ProblemKind.UnreadableBase, null, type.DisplayName(), unreadable.DisplayName(), Fault);
        }
    }

    // A collection has state with no member to show for it.
    private static bool HasPublicState(INamedTypeSymbol foreign) =>
        foreign.AllInterfaces.Any(contract => contract.SpecialType == SpecialType.System_Collections_IEnumerable)
        || foreign.GetMembers().Any(IsPublicState);

    private static bool IsPublicState(ISymbol member) =>
        member is { IsStatic: false, IsAbstract: false, DeclaredAccessibility: Accessibility.Public }
        && (member is IFieldSymbol || (member is IPropertySymbol { IsIndexer: false } property
            && (property.SetMethod is not null
                || property.GetMethod?.Attribute("CompilerGeneratedAttribute", "System.Runtime.CompilerServices") is not null)));

    private void CheckOrder(IReadOnlyList<MemberSymbol> members)
    {
        foreach (var level in members.GroupBy(member => member.Owner, (IEqualityComparer<INamedTypeSymbol>)SymbolEqualityComparer.Default))
        {
            var parts = level.Key.UserSyntax().OfType<TypeDeclarationSyntax>()
                .Select(part => level.FirstOrDefault(member => IsIn(member, part)))
                .OfType<MemberSymbol>()
                .ToList();
            if (parts.Count > 1)
            {
                problems.AddFor(level.Key, ProblemKind.SplitMembers, parts[1].Symbol.Location(), parts[1].Name, level.Key.DisplayName());
            }
        }

        foreach (var member in members.Where(member => !member.Owner.Is(type)))
        {
            var hider = type.AndAncestors().TakeWhile(level => !level.Is(member.Owner)).SelectMany(level => level.GetMembers(member.Name))
                .FirstOrDefault(other => !other.IsOverride && !other.IsGenerated() && CanUse(other));
            if (hider is not null)
            {
                problems.AddFor(hider.ContainingType, ProblemKind.HiddenMember, hider.Location(), member.Name, member.Owner.DisplayName());
            }
            else if (member.Symbol is IPropertySymbol { GetMethod: var getter } && (getter is null || !CanUse(getter)))
            {
                string fault = $"the getter of {member.Name} is out of reach; make it protected";
                problems.Add(ProblemKind.UnreadableBase, null, type.DisplayName(), member.Owner.DisplayName(), fault);
            }
        }

        // Two members of one name in one type are the compiler's to report.
        if (members.Select(member => member.Name).Distinct().Count() != members.Count)
        {
            problems.Block();
        }
    }

    private static bool IsIn(MemberSymbol member, TypeDeclarationSyntax part) =>
        MemberFinder.PlaceOf(member.Symbol) is { } place && place.SourceTree == part.SyntaxTree && part.Span.Contains(place.SourceSpan);
}
