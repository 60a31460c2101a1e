using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// One step of C#'s search for a name: a type with its bases, or the namespace. It knows which names further out it hides.
/// </summary>
internal sealed class NameLevel
{
    private readonly NameLevel? _outer;
    private readonly HashSet<string> _types = [];
    private readonly HashSet<string> _values = [];
    private readonly List<Meaning> _meanings = [];
    private readonly List<string> _hidingValues = [];

    /// <summary>A namespace that holds nothing but generated code.</summary>
    public NameLevel(string space, ImportedNames imports)
    {
        Imports = imports;
        Namespace = LibraryNames.PrefixOf(space);
    }

    public NameLevel(INamespaceSymbol space, ImportedNames imports)
    {
        Imports = imports;
        Namespace = PrefixOf(space);
        foreach (var member in space.GetMembers())
        {
            AddType(member.Name, space);
        }

        // The compiler gives a namespace's members in no fixed order.
        _meanings.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
    }

    public NameLevel(INamedTypeSymbol type, NameLevel outer)
    {
        _outer = outer;
        Imports = outer.Imports;
        Namespace = outer.Namespace;
        Containers = [.. outer.Containers, new Container(type.Name, PrefixOf(type))];
        foreach (var parameter in type.TypeParameters)
        {
            AddType(parameter.Name, owner: null);
        }

        foreach (var parameter in MemberFinder.PrimaryConstructor(type)?.Parameters ?? [])
        {
            AddValue(parameter.Name);
        }

        // A variant that is nested in its union inherits what the next level holds anyway.
        var sources = type.TypeKind == TypeKind.Interface ? type.AllInterfaces.Prepend(type) : type.AndAncestors();
        foreach (var source in sources.TakeWhile(source => type.TypeKind == TypeKind.Interface || !source.Is(type.ContainingType)))
        {
            AddMembers(source);
        }

        _meanings.AddRange(outer._meanings);
        _hidingValues.AddRange(outer._hidingValues);
    }

    public ImportedNames Imports { get; }

    public string Namespace { get; }

    public EquatableArray<Container> Containers { get; }

    /// <summary>The names that are found here or further out, and again beyond that. The one that wins comes first.</summary>
    public IReadOnlyList<Meaning> Meanings => _meanings;

    public IReadOnlyList<string> HidingValues => _hidingValues;

    public static string PrefixOf(INamespaceOrTypeSymbol owner) => owner switch
    {
        INamespaceSymbol { IsGlobalNamespace: true } => Surroundings.GlobalNamespace,
        ITypeSymbol type => $"{type.QualifiedName()}.",
        _ => $"{PrefixOf(owner.ContainingNamespace)}{Syntax.Identifier(owner.Name)}.",
    };

    public bool HasType(string key) => _types.Contains(key) || _outer?.HasType(key) == true;

    public bool HasValue(string key) => _values.Contains(key) || _outer?.HasValue(key) == true;

    private void AddMembers(INamedTypeSymbol source)
    {
        foreach (var member in source.GetMembers())
        {
            if (member is INamedTypeSymbol)
            {
                AddType(member.Name, source);
            }
            else if (member is IFieldSymbol { AssociatedSymbol: null } field)
            {
                AddValue(field.Name);
                AddValue(PropertyOf(field.Name));
            }
            else if (member is IPropertySymbol or IEventSymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary })
            {
                AddValue(member.Name);
            }
        }
    }

    // Other generators, whose output we cannot see, commonly give a field a property of this name.
    private static string PropertyOf(string field)
    {
        string name = (field.StartsWith("m_", StringComparison.Ordinal) ? field.Substring("m_".Length) : field).TrimStart('_');
        return name.Length == 0 ? field : Syntax.Pascal(name);
    }

    private void AddType(string name, INamespaceOrTypeSymbol? owner)
    {
        string key = LibraryNames.Key(name);
        if (Imports.IsGlobalAlias(key) && _outer is null)
        {
            owner = null;
        }

        if (_types.Add(key) && (IsFurtherOut(key) || (owner is null && _outer is null)))
        {
            _meanings.Add(new Meaning(key, owner is null ? "" : PrefixOf(owner)));
        }
    }

    private void AddValue(string name)
    {
        string key = LibraryNames.Key(name);
        if (_values.Add(key) && IsFurtherOut(key))
        {
            _hidingValues.Add(key);
        }
    }

    private bool IsFurtherOut(string key) => Imports.IsUsable(key) || _outer?.HasType(key) == true || GeneratedNames.MayBeTrait(key);
}
