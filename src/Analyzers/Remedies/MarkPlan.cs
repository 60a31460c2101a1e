using System.Globalization;
using System.Text.RegularExpressions;
using FuelCodegen.Analyzers.Rules;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Remedies;

/// <summary>
/// All that it takes to give a type a layout, or why that would only lead to another error or lose its state.
/// It makes the edits on a copy of the compilation and asks the rules, so the advice cannot disagree with them.
/// </summary>
internal sealed class MarkPlan
{
    private readonly Compilation _compilation;
    private readonly string _layout;
    private readonly string _attribute;
    private readonly List<INamedTypeSymbol> _types = [];
    private readonly List<ISymbol> _getOnly = [];

    /// <param name="layout">As its attribute's name starts.</param>
    public MarkPlan(INamedTypeSymbol type, string layout, Compilation compilation, CancellationToken cancellation)
    {
        _compilation = compilation;
        _attribute = $"{layout}Serializable";
        _layout = layout;
        Add(type, compilation);
        for (int tried = 0; Obstacle is null && tried < _types.Count + _getOnly.Count;)
        {
            tried = _types.Count + _getOnly.Count;
            Obstacle = Try(cancellation) ?? Obstacle;
        }
    }

    /// <summary>What marking would lead to; null if it leads to working code.</summary>
    public Finding? Obstacle { get; private set; }

    public IEnumerable<Edit> Changes =>
    [
        .. _types.SelectMany(type => Edits.AddAttribute(type.UserSyntax().First(), _compilation, _attribute)),
        .. _types.SelectMany(Edits.MakePartial),
        .. _getOnly.SelectMany(property => Edits.AddInit(property, _compilation)),
    ];

    /// <summary>The end of a message about a member of the type.</summary>
    public string Advice => Obstacle switch
    {
        null => string.Join(", and ", Steps()),
        _ when Obstacle.Descriptor == Descriptors.EmptyUnion && _types.Count == 1 =>
            $"make it a union, with {(_types[0].IsAbstract ? "" : "abstract and ")}[{_attribute}] on it, "
            + "[Variant(n)] on each type that derives from it, and partial on all",
        _ => $"{MemberRemedy.Convert}, since marking it is not enough: {Fault(Obstacle)}",
    };

    /// <summary>Replaces the plain advice to mark a type, where a fault about a value of <paramref name="used"/> ends in that.</summary>
    public static string Refine(string fault, ITypeSymbol used, Compilation compilation, CancellationToken cancellation)
    {
        var advised =
            Regex.Match(fault, @"(?<name>[^ :]+) (?:lacks that|has no \w+) layout; (?<advice>mark it \[(?<layout>\w+)Serializable\])$");
        if (!advised.Success || used.PartNamed(advised.Groups["name"].Value, compilation) is not { } type)
        {
            return fault;
        }

        var plan = new MarkPlan(type, advised.Groups["layout"].Value, compilation, cancellation);
        return fault.Substring(0, advised.Groups["advice"].Index) + plan.Advice.Replace("mark that type", "mark it");
    }

    /// <summary>The type of this project that a finding about a member names.</summary>
    public static INamedTypeSymbol? TypeNamedBy(Finding finding, Compilation compilation) =>
        SymbolAt(finding.Location, compilation).PartOfType(finding.Property(Finding.Type), compilation);

    private static ISymbol? SymbolAt(Location? at, Compilation compilation) =>
        at?.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree)
            ? compilation.GetSemanticModel(tree).GetDeclaredSymbol(tree.GetRoot().FindNode(at.SourceSpan))
            : null;

    private static ISymbol? Twin(ISymbol? symbol, Compilation other) => symbol?.OriginalDefinition.GetDocumentationCommentId() is { } id
        ? DocumentationCommentId.GetSymbolsForDeclarationId(id, other).FirstOrDefault(twin => twin.ContainingAssembly.Is(other.Assembly))
        : null;

    private static string Fault(Finding finding) => finding.ToDiagnostic().GetMessage(CultureInfo.InvariantCulture).Split(';')[0];

    private static string Names(IEnumerable<ISymbol> symbols) =>
        string.Join(", ", symbols.Select(symbol => symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat)));

    private IEnumerable<string> Steps()
    {
        yield return _types.Count == 1
            ? $"mark that type [{_attribute}]"
            : $"mark that type and what it holds ({Names(_types.Skip(1))}) [{_attribute}]";
        if (_types.SelectMany(Edits.MakePartial).Any())
        {
            yield return _types.Count == 1 && _types[0].ContainingType is null
                ? "make it partial"
                : "make each partial, as well as any type around it";
        }

        if (_getOnly.Count > 0)
        {
            yield return $"give {Names(_getOnly)} an init accessor";
        }
    }

    /// <summary>Adds a type, and whatever its type arguments need.</summary>
    /// <param name="source">The compilation that the type is from.</param>
    private void Add(INamedTypeSymbol held, Compilation source)
    {
        var catalog = TypeCatalog.Of(source);
        if (Twin(held, _compilation) is INamedTypeSymbol type && !_types.Exists(type.Is))
        {
            _types.Add(type);
        }

        // Its values are in the types that derive from it, so alone it would be an empty encoding.
        if (!held.IsAbstract && catalog.MembersOf(held).Count == 0 && catalog.DescendantsOf(held).Any())
        {
            Obstacle ??= new Finding(Descriptors.EmptyUnion, null, held.DisplayName());
        }

        foreach (var argument in held.AndContainers().SelectMany(part => part.TypeArguments))
        {
            var read = new MemberModel(
                held.Name, WireTypeReader.Read(catalog, new MemberSymbol(source.Assembly, argument, [])), Setter.None, false);
            if (LayoutSupport.FindUnsupported(read, LayoutNames.OfAttribute($"{_attribute}Attribute")) is not { } part)
            {
                continue;
            }

            if (part.SymbolIn(argument) is { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface } own
                && own.ContainingAssembly.Is(source.Assembly) && own.Attribute($"{_attribute}Attribute") is null)
            {
                Add(own, source);
            }
            else
            {
                Obstacle ??= new Finding(Descriptors.UnsupportedMember, null, held.DisplayName(), argument.DisplayName(), _layout, "");
            }
        }
    }

    /// <summary>Checks the plan as it stands, and adds to it what that shows to be missing.</summary>
    private Finding? Try(CancellationToken cancellation)
    {
        var trial = Edit.Apply(Changes, cancellation)
            .Aggregate(_compilation, (edited, file) => edited.ReplaceSyntaxTree(file.Tree, file.Tree.WithChangedText(file.Text)));
        var findings = new TypeFindings(trial);
        var affected = _types.Select(type => Twin(type, trial)).OfType<INamedTypeSymbol>()
            .SelectMany(type => TypeCatalog.Of(trial).DescendantsOf(type).Where(_ => type.IsUnion()).Prepend(type))
            .ToList();
        return affected.SelectMany(type => findings.Check(type, cancellation))
            .Where(finding => finding.Descriptor.DefaultSeverity == DiagnosticSeverity.Error || finding.Descriptor == Descriptors.LostState)
            .FirstOrDefault(finding => !TryMend(finding, trial));
    }

    private bool TryMend(Finding finding, Compilation trial)
    {
        if (finding.Descriptor == Descriptors.UnmarkedMember && TypeNamedBy(finding, trial) is { } held
            && $"{finding.Property(Finding.Layout)}Serializable" == _attribute && held.Attribute($"{_attribute}Attribute") is null
            && Twin(held, _compilation) is not null)
        {
            Add(held, trial);
            return true;
        }

        if (finding.Descriptor == Descriptors.CannotRestore
            && SymbolAt(finding.Location, trial) is IPropertySymbol { SetMethod: null } stuck
            && Twin(stuck, _compilation) is { } property && Edits.AddInit(property, _compilation).Any())
        {
            _getOnly.AddRange(_getOnly.Exists(property.Is) ? [] : [property]);
            return true;
        }

        // The copy still has the code that was generated before the edits.
        return finding.Descriptor == Descriptors.UnseenDeclaration
            && finding.Location is { } at
            && SymbolAt(at, trial) is INamedTypeSymbol stale
            && stale.Attribute(Marks.WireType) is null;
    }
}
