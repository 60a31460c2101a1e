using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>
/// State that a caller can put into a value and that decoding loses. Other non-public state is taken to be a cache or a lock.
/// </summary>
internal sealed class StateRules(INamedTypeSymbol type, TypeCatalog catalog)
{
    private readonly IReadOnlyList<MemberSymbol> _members = catalog.MembersOf(type);
    private readonly List<INamedTypeSymbol> _levels =
    [
        .. type.AndAncestors().Where(level => level.ContainingAssembly.Is(type.ContainingAssembly))
            .Select(level => level.OriginalDefinition),
    ];

    public IEnumerable<Finding> Check()
    {
        var hidden = _levels.SelectMany(MemberFinder.StateOf)
            .Where(state => state.DeclaredAccessibility != Accessibility.Public && !IsIgnored(state))
            .ToList();
        var found = _levels.SelectMany(level => level.UserMembers()).OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: false, IsAbstract: false, DeclaredAccessibility: Accessibility.Public })
            .Where(property => !IsMember(property.Name) && !IsIgnored(property) && !IsOverridden(property))
            .Select(property => IsSettable(property) ? CheckSettable(property) : CheckShown(property, hidden))
            .OfType<Finding>()
            .ToList();
        bool isEmpty = !type.IsAbstract
            && _members.All(member => member.IsIgnored)
            && !found.Exists(finding => finding.Descriptor == Descriptors.LostState);
        return isEmpty && Unwritten().FirstOrDefault() is { } first
            ? [Lost(first, first.Location(), $"it is not public, and '{type.DisplayName()}' has nothing else to write")]
            : found;
    }

    private static Finding Lost(ISymbol state, Location? at, string how, string remedy = "make it a public field or auto-property") =>
        new(Descriptors.LostState, at, state is IPropertySymbol { IsIndexer: true } ? "this[]" : state.Name, how, remedy);

    private static bool IsSettable(IPropertySymbol property) =>
        property.ReturnsByRef || property.SetMethod is { DeclaredAccessibility: not Accessibility.Private };

    private static bool IsIgnored(ISymbol member) => MemberFinder.AttributesOf(member).Find(AttributeRules.Ignore) is not null;

    private static string? NameOf(SyntaxNode? expression) => expression switch
    {
        IdentifierNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access => access.Name.Identifier.ValueText,
        _ => null,
    };

    /// <summary>What a getter does nothing but return.</summary>
    private static ExpressionSyntax? Returned(SyntaxNode getter) => getter switch
    {
        ArrowExpressionClauseSyntax arrow => arrow.Expression,
        AccessorDeclarationSyntax { Body.Statements: { Count: 1 } statements } => (statements[0] as ReturnStatementSyntax)?.Expression,
        _ => (getter as AccessorDeclarationSyntax)?.ExpressionBody?.Expression,
    };

    /// <summary>A lock and an event's handlers are no part of a value.</summary>
    private static bool IsData(IFieldSymbol field) => field.Type.TypeKind != TypeKind.Delegate && !(field.IsReadOnly && IsLock(field));

    private static bool IsLock(IFieldSymbol field) => field.Type.IsIn("System.Threading")
        || (field.Type.SpecialType == SpecialType.System_Object && ParameterStoredIn(field.AssociatedSymbol ?? field) is null);

    /// <summary>All that the type stores and does not say to ignore, the parameters that its primary constructor keeps included.</summary>
    private IEnumerable<ISymbol> Unwritten() => _levels.SelectMany(level => level.UserMembers()).OfType<IFieldSymbol>()
        .Where(field => !field.IsStatic && IsData(field))
        .Select(field => field.AssociatedSymbol
            ?? MemberFinder.PrimaryConstructor(field.ContainingType)?.Parameters.FirstOrDefault(
                parameter => field.Name == $"<{parameter.Name}>P")
            ?? (ISymbol)field)
        .Where(state => !IsIgnored(state) && !IsMember(state.Name) && !IsBehindIgnored(state));

    private bool IsBehindIgnored(ISymbol state) => _levels.SelectMany(level => level.UserMembers()).OfType<IPropertySymbol>()
        .Any(property => IsIgnored(property) && UseOf(property.GetMethod).Used.Exists(state.Is));

    private bool IsOverridden(IPropertySymbol property) => _levels.SelectMany(level => level.GetMembers(property.Name))
        .OfType<IPropertySymbol>()
        .Any(other => other is { GetMethod: not null, SetMethod: not null } && property.Is(other.OverriddenProperty?.OriginalDefinition));

    private StateUse UseOf(IMethodSymbol? accessor) => new(accessor, type, catalog.Compilation, property =>
        IsMember(property.Name) || MemberFinder.StateOf(property.ContainingType).Any(property.Is));

    /// <summary>
    /// A property that is no member is safe only as another face of members: what it is given must not come back from elsewhere.
    /// </summary>
    private Finding? CheckSettable(IPropertySymbol property)
    {
        var setter = UseOf(property.ReturnsByRef ? property.GetMethod : property.SetMethod);
        var kept = (property.GetMethod is null ? setter.Changed : UseOf(property.GetMethod).Used).Where(IsOffTheWire).ToList();
        bool setsMembers = setter.Changed.Exists(state => IsMember(state.Name) || IsIgnored(state));
        var store = kept.OrderBy(state => state is ITypeSymbol).FirstOrDefault(state => setter.Changed.Exists(state.Is))
            ?? (!setsMembers && setter.Used.Exists(IsOffTheWire) ? kept.FirstOrDefault() : null);
        if (store is null)
        {
            return null;
        }

        string how = store is ITypeSymbol ? "it keeps its value outside the type's members" : $"it keeps its value in '{store.Name}'";
        return property.HandWrittenLocation() is null && store.HandWrittenLocation() is { } field
            ? Lost(
                property,
                field,
                $"another generator makes it from '{store.Name}', unseen by this one",
                "declare it as a partial property instead")
            : Lost(property, property.Location(), how);
    }

    private bool IsOffTheWire(ISymbol state) =>
        state is ITypeSymbol || ((state is IParameterSymbol || !IsMember(state.Name)) && !IsIgnored(state));

    private Finding? CheckShown(IPropertySymbol property, List<ISymbol> hidden)
    {
        if ((property.PartialImplementationPart ?? property).GetMethod?.UserSyntax().FirstOrDefault() is not { } getter
            || property.IsIndexer)
        {
            return null;
        }

        string? returned = NameOf(Returned(getter));
        var shown = hidden.Find(state => state.Name == returned);
        var given = shown is null && returned is not null && property.ContainingType.GetMembers(returned).IsEmpty
            ? MemberFinder.PrimaryConstructor(property.ContainingType)?.Parameters.FirstOrDefault(parameter => parameter.Name == returned)
            : ParameterStoredIn(shown);
        if (given is not null)
        {
            return IsIgnored(given) || MemberFinder.IndexOfMatch(given.Name, _members) >= 0
                ? null
                : Lost(property, property.Location(), $"it shows the constructor's argument '{given.Name}'");
        }

        return shown is not null && HasWireForm(shown) && CanChange(shown)
            ? new Finding(Descriptors.ExposedState, property.Location(), property.Name, shown.Name)
            : null;
    }

    private static IParameterSymbol? ParameterStoredIn(ISymbol? state)
    {
        if (state is null)
        {
            return null;
        }

        var initial = state.UserSyntax()
            .SelectMany(declaration => declaration.ChildNodes())
            .OfType<EqualsValueClauseSyntax>()
            .Select(clause => NameOf(clause.Value))
            .ToList();
        return state.ContainingType.InstanceConstructors.SelectMany(constructor =>
        {
            var sources = constructor.UserSyntax().FirstOrDefault() is ConstructorDeclarationSyntax declaration
                ? declaration.DescendantNodes()
                    .OfType<AssignmentExpressionSyntax>()
                    .Where(assignment => NameOf(assignment.Left) == state.Name)
                    .Select(assignment => NameOf(assignment.Right))
                : initial;
            return constructor.Parameters.Where(parameter => sources.Contains(parameter.Name));
        }).FirstOrDefault();
    }

    private bool CanChange(ISymbol state) =>
        state is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod: not null }
        || Read(state) is ListType { IsReference: true };

    private bool IsMember(string name) => _members.Any(member => member.Name == name);

    private WireType Read(ISymbol state) => WireTypeReader.Read(catalog, new MemberSymbol(state, MemberFinder.TypeOf(state), []));

    private bool HasWireForm(ISymbol state) =>
        !Read(state).Flatten(LayoutNames.All.First(layout => type.Layouts().Has(layout))).Any(part => part is UnsupportedType);
}
