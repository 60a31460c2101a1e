using System.Collections.Concurrent;
using FuelCodegen.Analyzers.Remedies;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Rules;

/// <summary>
/// Runs the rules on a compilation's types. Several types can find one fault, in a base or an outer type that they share.
/// The type whose declaration holds it reports it: that makes it one diagnostic, and one that an editor offers fixes for.
/// </summary>
internal sealed class TypeFindings
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, IReadOnlyList<(INamedTypeSymbol Home, Finding Finding)>> _found =
        new(SymbolEqualityComparer.Default);
    private readonly TypeCatalog _catalog;
    private readonly Lazy<IReadOnlyList<INamedTypeSymbol>> _triggered;
    private readonly Once<ILookup<ISymbol?, Finding>> _endless;
    private readonly Once<ILookup<ISymbol?, Finding>> _unseenByJson;
    private readonly ConcurrentDictionary<(string Type, string Layout), string> _advice = new();

    public TypeFindings(Compilation compilation)
    {
        _catalog = TypeCatalog.Of(compilation);
        _triggered = new(() => TypeCatalog.TypesIn(compilation.Assembly.GlobalNamespace, withNamespaces: true)
            .Where(type => type.Trigger() is not null)
            .InSourceOrder()
            .ToList());
        _endless = new(cancellation => new EndlessTypes(_catalog).Find(_triggered.Value, cancellation));
        _unseenByJson = new(cancellation => new JsonContextRules(_catalog).Find(cancellation));
    }

    public IEnumerable<Finding> Within(INamedTypeSymbol type, CancellationToken cancellation) => type.IsGenerated()
        ? []
        : TypeCatalog.TypesIn(type, withNamespaces: false).Concat(_catalog.DescendantsOf(type)).Prepend(type)
            .SelectMany(related => _found.GetOrAdd(related, key => Located(key, cancellation)))
            .Where(found => found.Home.Is(type))
            .GroupBy(found => (found.Finding.Descriptor, found.Finding.Location), (_, same) => same.First().Finding);

    private static Finding ToFinding(Problem problem)
    {
        var finding = new Finding(Descriptors.OfProblems[problem.Kind], problem.Location, [.. problem.Arguments]);
        return problem.Kind == ProblemKind.UnmarkedMember
            ? finding.With(Finding.Type, problem.Arguments[1]).With(Finding.Layout, problem.Arguments[2])
            : finding;
    }

    // The analyzers see what other generators wrote, and ours did not: the two then read different types.
    private static IEnumerable<Finding> CheckReading(INamedTypeSymbol type, IReadOnlyList<MemberSymbol> members)
    {
        var seen = MemberFinder.RecordedNames(type).ToList();
        bool wasGenerated = type.DeclaringSyntaxReferences.Length > type.UserSyntax().Count();
        if (!wasGenerated || (type.Attribute(Marks.WireType) is not null && seen.SequenceEqual(members.Select(member => member.Name))))
        {
            return [];
        }

        var cause = members.FirstOrDefault(member => member.Type.Mentioned().Any(IsToolWritten))
            ?? members.FirstOrDefault(member => IsToolWritten(member.Symbol))
            ?? members.FirstOrDefault(member => seen.Count > 0 && !seen.Contains(member.Name));
        return [new Finding(Descriptors.UnseenDeclaration, type.Location(), type.DisplayName() + (cause is null ? "" : $".{cause.Name}"))];

        static bool IsToolWritten(ISymbol symbol) => symbol.Location()?.SourceTree?.IsToolWritten() is true;
    }

    /// <summary>What the rules find in one type, wherever it lies, and with the parser's own advice.</summary>
    public List<Finding> Check(INamedTypeSymbol type, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        List<Finding> found = [.. VariantRules.Check(type, _catalog), .. new AttributeRules(type, _catalog).Check()];
        if (type.Trigger() is null)
        {
            return found;
        }

        var parsed = TypeParser.Parse(type, _catalog.Compilation, cancellation);
        found.AddRange(
            parsed.Problems.Where(problem => problem.Kind != ProblemKind.OldLanguage || type.Is(_triggered.Value[0])).Select(ToFinding));
        found.AddRange(parsed.Model is FixedBytesModel || type.IsUnion() ? _unseenByJson.Get(cancellation)[type] : []);
        if (parsed.Model is TypeModel { IsBroken: false } model)
        {
            found.AddRange(CheckReading(type, parsed.Members));
            found.AddRange(model.IsRecursive ? _endless.Get(cancellation)[type] : []);
            found.AddRange(HandWrittenRules.Check(type));
            found.AddRange(new StateRules(type, _catalog).Check());
            found.AddRange(new AlignmentRules(type, model, parsed.Members).Check());
        }

        return found;
    }

    private List<(INamedTypeSymbol Home, Finding Finding)> Located(INamedTypeSymbol type, CancellationToken cancellation) =>
        [.. Check(type, cancellation).Select(finding => Locate(Advise(finding, cancellation), type))];

    private Finding Advise(Finding finding, CancellationToken cancellation)
    {
        if (finding.Descriptor != Descriptors.UnmarkedMember || MarkPlan.TypeNamedBy(finding, _catalog.Compilation) is not { } held)
        {
            return finding;
        }

        string layout = finding.Property(Finding.Layout)!;
        string advice =
            _advice.GetOrAdd((held.QualifiedName(), layout), _ => new MarkPlan(held, layout, _catalog.Compilation, cancellation).Advice);
        return finding with { Arguments = [.. finding.Arguments.Take(finding.Arguments.Length - 1), advice] };
    }

    private (INamedTypeSymbol Home, Finding Finding) Locate(Finding finding, INamedTypeSymbol type)
    {
        // In an editor, a referenced project's types have source too, which is not this compilation's to report on.
        // A file that a tool wrote mutes warnings, and is not the user's to edit.
        if (finding.Location is not { SourceTree: { } tree } at || !_catalog.Compilation.ContainsSyntaxTree(tree)
            || (tree.IsToolWritten() && type.HandWrittenLocation() is not null))
        {
            return (type, finding with { Location = type.HandWrittenLocation() ?? type.Location() });
        }

        var home = type.AndAncestors().Concat(type.AndContainers())
            .SelectMany(
                candidate => candidate.DeclaringSyntaxReferences, (candidate, part) => (Type: candidate.OriginalDefinition, Part: part))
            .Where(candidate => candidate.Part.SyntaxTree == tree && candidate.Part.Span.Contains(at.SourceSpan))
            .OrderBy(candidate => candidate.Part.Span.Length)
            .FirstOrDefault();
        return (home.Type ?? type, finding);
    }
}
