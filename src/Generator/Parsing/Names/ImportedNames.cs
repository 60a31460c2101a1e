using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Parsing;

/// <summary>The names that the usings of a generated file could bring in.</summary>
internal sealed class ImportedNames
{
    private readonly Dictionary<string, INamespaceOrTypeSymbol> _owners = [];
    private readonly HashSet<string> _ambiguous = [];
    private readonly HashSet<string> _usable = [.. LibraryNames.SystemTypes];
    private readonly HashSet<string> _aliases = [];

    /// <param name="withGlobalUsings">For a file outside any namespace, whose usings rank no higher than the global ones.</param>
    public ImportedNames(Compilation compilation, bool withGlobalUsings)
    {
        foreach (string name in LibraryNames.OwnNamespaces.Concat(LibraryNames.SystemNamespaces))
        {
            if (Find(compilation.GlobalNamespace, name) is { } space)
            {
                AddLibrary(space, isOurs: LibraryNames.OwnNamespaces.Contains(name), compilation);
            }
        }

        if (withGlobalUsings)
        {
            AddGlobalUsings(compilation);
        }

        Unimportable = [.. _ambiguous.Where(_usable.Contains).OrderBy(key => key, StringComparer.Ordinal)];
    }

    public Model.EquatableArray<string> Unimportable { get; }

    /// <summary>Whether an emitter may name a library's type so, whatever the user declared.</summary>
    public bool IsUsable(string key) => _usable.Contains(key);

    public bool IsAmbiguous(string key) => _ambiguous.Contains(key);

    public bool IsGlobalAlias(string key) => _aliases.Contains(key);

    private static INamespaceSymbol? Find(INamespaceSymbol root, string dotted) => dotted.Split('.').Aggregate(
        (INamespaceSymbol?)root,
        (space, name) => space?.GetMembers(name).OfType<INamespaceSymbol>().FirstOrDefault());

    private void AddLibrary(INamespaceSymbol space, bool isOurs, Compilation compilation)
    {
        foreach (var type in space.GetTypeMembers())
        {
            if (type.DeclaredAccessibility == Accessibility.Public || compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))
            {
                Add(type.Name, space);
                if (isOurs)
                {
                    _usable.Add(LibraryNames.Key(type.Name));
                }
            }
        }

        // The text of a name does not tell a type from a namespace, and a using brings in no namespaces.
        foreach (var inner in isOurs ? space.GetNamespaceMembers() : [])
        {
            _usable.Add(LibraryNames.Key(inner.Name));
            _ambiguous.Add(LibraryNames.Key(inner.Name));
        }
    }

    private void AddGlobalUsings(Compilation compilation)
    {
        var directives = compilation.SyntaxTrees
            .SelectMany(tree => ((CompilationUnitSyntax)tree.GetRoot()).Usings)
            .Where(directive => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword));
        foreach (var directive in directives)
        {
            if (directive.Alias is { } alias)
            {
                _aliases.Add(LibraryNames.Key(alias.Name.Identifier.ValueText));
            }
            else if (Target(directive, compilation) is { } target)
            {
                var members = target.GetMembers().Where(member => member is not INamespaceSymbol);
                foreach (var member in members.Where(member => compilation.IsSymbolAccessibleWithin(member, compilation.Assembly)))
                {
                    Add(member.Name, target);
                }
            }
        }

        _ambiguous.UnionWith(_aliases);
    }

    private static INamespaceOrTypeSymbol? Target(UsingDirectiveSyntax directive, Compilation compilation) =>
        compilation.GetSemanticModel(directive.SyntaxTree).GetSymbolInfo(directive.NamespaceOrType).Symbol switch
        {
            INamespaceSymbol space => compilation.GetCompilationNamespace(space),
            var other => other as INamespaceOrTypeSymbol,
        };

    private void Add(string name, INamespaceOrTypeSymbol owner)
    {
        string key = LibraryNames.Key(name);
        if (!_owners.TryGetValue(key, out var first))
        {
            _owners[key] = owner;
        }
        else if (!first.Is(owner))
        {
            _ambiguous.Add(key);
        }
    }
}
