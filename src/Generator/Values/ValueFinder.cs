using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Values;

/// <summary>Finds every type that a compilation uses as a plain value, or as the argument of a marked generic type.</summary>
internal sealed class ValueFinder(Compilation compilation, CancellationToken cancellation)
{
    private readonly TypeCatalog _catalog = TypeCatalog.Of(compilation);
    private readonly ValueNeeds _needs = new(TypeCatalog.Of(compilation));
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];
    private readonly Dictionary<string, List<ISymbol>> _uses = [];

    public static bool IsCandidate(SyntaxNode node) => node is GenericNameSyntax || EntryPoints.MightBe(node);

    /// <summary>Null if there are none. What cannot be written is left out: the analyzer reports it.</summary>
    public ValuesFile? Find(IReadOnlyCollection<SyntaxNode> candidates)
    {
        ReadAttributes();
        foreach (var call in candidates.OfType<InvocationExpressionSyntax>())
        {
            if (EntryPoints.Read(call, ModelOf(call), cancellation) is var (type, layout))
            {
                _needs.AtEntryPoint(type, layout);
            }
        }

        ReadGenericNames([.. candidates.OfType<GenericNameSyntax>()]);

        // Following one need may add others.
        for (int i = 0; i < _needs.Found.Count; i++)
        {
            if (_needs.Found[i].IsOpen)
            {
                FollowToUses(_needs.Found[i]);
            }
        }

        return ToFile([.. _needs.Found.Where(need => need.Read is not null)]);
    }

    private static bool HoldsMarked(INamedTypeSymbol type) => type.IsMarked() || type.GetTypeMembers().Any(HoldsMarked);

    private static string HintFor(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => HintFor(array.ElementType) + "Array",
        INamedTypeSymbol { Arity: > 0 } generic => $"{generic.Name}Of{HintFor(generic.TypeArguments[0])}",
        _ => Text.Syntax.Pascal(type.Name),
    };

    private SemanticModel ModelOf(SyntaxNode node) =>
        _models.TryGetValue(node.SyntaxTree, out var model)
            ? model
            : _models[node.SyntaxTree] = compilation.GetSemanticModel(node.SyntaxTree);

    private void ReadAttributes()
    {
        var named = compilation.Assembly.GetAttributes()
            .Where(attribute => attribute.Is("WireValueAttribute"))
            .Select(attribute => attribute.Argument());
        foreach (var type in named.OfType<ITypeSymbol>())
        {
            foreach (var layout in LayoutNames.All)
            {
                _needs.Need(type, layout);
            }
        }
    }

    // Binding a name is slow, so only those of our generic types are bound.
    private void ReadGenericNames(List<GenericNameSyntax> uses)
    {
        HashSet<string> used = [.. uses.Select(use => use.Identifier.ValueText)];
        var runtime = _catalog.Conversions.Runtime;
        var referenced = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => used.Count > 0 && assembly.Modules.First().ReferencedAssemblySymbols.Any(runtime.Is))
            .SelectMany(assembly => TypeCatalog.TypesIn(assembly.GlobalNamespace, withNamespaces: true));
        var own = used.Count == 0
            ? []
            : compilation.GetSymbolsWithName(used.Contains, SymbolFilter.Type, cancellation).OfType<INamedTypeSymbol>();
        var generic = own.Concat(referenced).Where(type => type.Arity > 0 && used.Contains(type.Name) && HoldsMarked(type));
        HashSet<string> ours = [.. generic.Select(type => type.Name)];
        foreach (var use in uses.Where(use => ours.Contains(use.Identifier.ValueText)))
        {
            if (Bind(use) is INamedTypeSymbol type)
            {
                foreach (var each in TypeCatalog.TypesIn(type, withNamespaces: false).Where(nested => nested.Arity == 0).Prepend(type))
                {
                    foreach (var layout in LayoutNames.All)
                    {
                        _needs.Within(each, layout);
                    }
                }
            }
        }
    }

    /// <summary>
    /// A type with parameters is needed with whatever arguments their method or type is given anywhere in the compilation.
    /// </summary>
    private void FollowToUses(ValueNeed open)
    {
        var owner = open.Type.Layers().OfType<ITypeParameterSymbol>().Select(parameter => parameter.ContainingSymbol)
            .OrderByDescending(symbol => symbol is IMethodSymbol).First();
        foreach (var use in UsesOf(owner.Name).Where(use => use.OriginalDefinition.Is(owner)))
        {
            _needs.Need(new TypeSubstitution(use, compilation).Apply(open.Type), open.Layout);
        }
    }

    private List<ISymbol> UsesOf(string name)
    {
        if (!_uses.TryGetValue(name, out var uses))
        {
            var names = compilation.SyntaxTrees
                .Where(tree => tree.GetText(cancellation).ToString().Contains(name))
                .SelectMany(tree => tree.GetRoot(cancellation).DescendantNodes().OfType<SimpleNameSyntax>());
            _uses[name] = uses = [.. names.Where(use => use.Identifier.ValueText == name).Select(Bind).OfType<ISymbol>()];
        }

        return uses;
    }

    private ISymbol? Bind(SimpleNameSyntax name)
    {
        cancellation.ThrowIfCancellationRequested();
        var bound = ModelOf(name).GetSymbolInfo(name, cancellation);
        return (bound.Symbol ?? bound.CandidateSymbols.FirstOrDefault()) switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } constructor => constructor.ContainingType,
            IMethodSymbol { ReducedFrom: not null } extension => extension.GetConstructedReducedFrom(),
            var other => other,
        };
    }

    private ValuesFile? ToFile(List<ValueNeed> needs)
    {
        var suppressions = new Suppressions();
        List<ValueNeed> distinct = [];
        List<ITypeSymbol> mentioned = [];
        foreach (var need in needs.OrderBy(need => need.Read!.Name, StringComparer.Ordinal).ThenBy(need => need.Layout))
        {
            if (!distinct.Any(other => other.Layout == need.Layout && other.Type.IsSameAs(need.Type)))
            {
                distinct.Add(need);
                foreach (var named in WireTypeReader.Named(_catalog, _needs.MemberOf(need.Type)))
                {
                    suppressions.Names(named);
                    mentioned.AddRange(named.Mentioned());
                }
            }
        }

        var values = distinct.Select(need => new ValueModel(need.Read!, HintFor(need.Type), need.Layout));
        return distinct.Count == 0
            ? null
            : new ValuesFile([.. values], suppressions.Ids, SurroundingsReader.ReadApart(ValuesFile.Namespace, mentioned, compilation));
    }
}
