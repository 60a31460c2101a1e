using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>State that a caller can put into a value and that decoding loses. Other non-public state is taken to be a cache or a lock.</summary>
internal sealed class StateRules(INamedTypeSymbol type, TypeCatalog catalog)
{
    private readonly IReadOnlyList<MemberSymbol> _members = catalog.MembersOf(type);

    public IEnumerable<Finding> Check()
    {
        var levels = type.AndAncestors().Where(level => level.ContainingAssembly.Is(type.ContainingAssembly)).Select(level => level.OriginalDefinition).ToList();
        var hidden = levels.SelectMany(MemberFinder.StateOf).Where(state => state.DeclaredAccessibility != Accessibility.Public && !IsIgnored(state)).ToList();
        var found = levels.SelectMany(level => level.UserMembers()).OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public } && !IsMember(property.Name) && !IsIgnored(property))
            .Select(property => Check(property.PartialImplementationPart ?? property, hidden))
            .OfType<Finding>()
            .ToList();
        return found.Count == 0 && _members.Count == 0 && !type.IsAbstract && hidden.FirstOrDefault(HasWireForm) is { } first
            ? [new Finding(Descriptors.LostState, first.Location(), first.Name, $"it is not public, and '{type.DisplayName()}' has nothing else to write")]
            : found;
    }

    private static bool IsIgnored(ISymbol member) => MemberFinder.AttributesOf(member).Find(AttributeRules.Ignore) is not null;

    private static string? NameOf(SyntaxNode? expression) => expression switch
    {
        IdentifierNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access => access.Name.Identifier.ValueText,
        _ => null,
    };

    private static IEnumerable<string> NamesIn(SyntaxNode node) => node.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Select(name => name.Identifier.ValueText);

    /// <summary>What a getter does nothing but return.</summary>
    private static ExpressionSyntax? Returned(SyntaxNode getter) => getter switch
    {
        ArrowExpressionClauseSyntax arrow => arrow.Expression,
        AccessorDeclarationSyntax { Body.Statements: { Count: 1 } statements } => (statements[0] as ReturnStatementSyntax)?.Expression,
        _ => (getter as AccessorDeclarationSyntax)?.ExpressionBody?.Expression,
    };

    /// <summary>The names that a setter stores its value in, by assignment or through a helper that takes one by reference.</summary>
    private static IEnumerable<string?> StoredIn(SyntaxNode setter) => setter.DescendantNodes().Select(node => node switch
    {
        AssignmentExpressionSyntax assignment when NamesIn(assignment.Right).Contains("value") => NameOf(assignment.Left),
        ArgumentSyntax argument when argument.RefKindKeyword.IsKind(SyntaxKind.RefKeyword) => NameOf(argument.Expression),
        _ => null,
    });

    private Finding? Check(IPropertySymbol property, List<ISymbol> hidden)
    {
        if (property.GetMethod?.UserSyntax().FirstOrDefault() is not { } getter)
        {
            return null;
        }

        if (property.SetMethod?.UserSyntax().FirstOrDefault() is { } setter && property.SetMethod.DeclaredAccessibility != Accessibility.Private)
        {
            return !NamesIn(setter).Any(IsMember) && hidden.Find(state => StoredIn(setter).Contains(state.Name) && NamesIn(getter).Contains(state.Name)) is { } store
                ? Lost($"it keeps its value in '{store.Name}'")
                : null;
        }

        string? returned = NameOf(Returned(getter));
        var shown = hidden.Find(state => state.Name == returned);
        var given = shown is null && returned is not null && property.ContainingType.GetMembers(returned).IsEmpty
            ? MemberFinder.PrimaryConstructor(property.ContainingType)?.Parameters.FirstOrDefault(parameter => parameter.Name == returned)
            : ParameterStoredIn(shown);
        if (given is not null)
        {
            return IsIgnored(given) || MemberFinder.IndexOfMatch(given.Name, _members) >= 0 ? null : Lost($"it shows the constructor's argument '{given.Name}'");
        }

        return shown is not null && HasWireForm(shown) && (shown is IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod: not null } || Read(shown) is ListType { IsReference: true })
            ? new Finding(Descriptors.ExposedState, property.Location(), property.Name, shown.Name)
            : null;

        Finding Lost(string how) => new(Descriptors.LostState, property.Location(), property.Name, how);
    }

    private static IParameterSymbol? ParameterStoredIn(ISymbol? state)
    {
        if (state is null)
        {
            return null;
        }

        var initial = state.UserSyntax().SelectMany(declaration => declaration.ChildNodes()).OfType<EqualsValueClauseSyntax>().Select(clause => NameOf(clause.Value)).ToList();
        return state.ContainingType.InstanceConstructors.SelectMany(constructor =>
        {
            var sources = constructor.UserSyntax().FirstOrDefault() is ConstructorDeclarationSyntax declaration
                ? declaration.DescendantNodes().OfType<AssignmentExpressionSyntax>().Where(assignment => NameOf(assignment.Left) == state.Name).Select(assignment => NameOf(assignment.Right))
                : initial;
            return constructor.Parameters.Where(parameter => sources.Contains(parameter.Name));
        }).FirstOrDefault();
    }

    private bool IsMember(string name) => _members.Any(member => member.Name == name);

    private WireType Read(ISymbol state) => WireTypeReader.Read(catalog, new MemberSymbol(state, MemberFinder.TypeOf(state), []));

    private bool HasWireForm(ISymbol state) => !Read(state).Flatten(LayoutNames.All.First(layout => type.Layouts().Has(layout))).Any(part => part is UnsupportedType);
}
