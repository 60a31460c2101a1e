using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>Reads which short names would mean something else inside a type. Each namespace and container is read once.</summary>
internal sealed class SurroundingsReader
{
    /// <summary>The symbol that the MSBuild property FuelCodegenQualifyNames defines.</summary>
    public const string QualifySymbol = "FUELCODEGEN_QUALIFY_NAMES";

    private static readonly ConditionalWeakTable<Compilation, SurroundingsReader> Readers = new();

    private readonly Compilation _compilation;
    private readonly bool _qualifiesAll;
    private readonly Lazy<ImportedNames> _imports;
    private readonly ConcurrentDictionary<ISymbol, NameLevel> _levels = new(SymbolEqualityComparer.Default);

    private SurroundingsReader(Compilation compilation)
    {
        _compilation = compilation;
        _qualifiesAll = compilation.SyntaxTrees.FirstOrDefault()?.Options.PreprocessorSymbolNames.Contains(QualifySymbol) == true;
        _imports = new(() => new ImportedNames(compilation, withGlobalUsings: false));
    }

    /// <summary>Null if the project asks for qualified names.</summary>
    /// <param name="named">
    /// The types that the file is likely to name. One from another namespace that is not among them stays qualified.
    /// </param>
    public static Surroundings? Read(INamedTypeSymbol type, IEnumerable<ITypeSymbol> named, Compilation compilation)
    {
        var reader = Of(compilation);
        return reader._qualifiesAll ? null : Read(new NameLevel(type, reader.LevelOf(type.ContainingSymbol)), named);
    }

    /// <summary>The same for a file in a namespace of its own, where nothing of the user's can hide a name.</summary>
    public static Surroundings? ReadApart(string space, IEnumerable<ITypeSymbol> named, Compilation compilation)
    {
        var reader = Of(compilation);
        return reader._qualifiesAll ? null : Read(new NameLevel(space, reader._imports.Value), named);
    }

    private static SurroundingsReader Of(Compilation compilation) => Readers.GetValue(compilation, static key => new(key));

    /// <summary>Whether code names the type by its namespace, and not by a keyword, a symbol or a container.</summary>
    private static bool IsNamedInFull(INamedTypeSymbol type) =>
        type is { ContainingType: null, TypeKind: not TypeKind.Error, IsTupleType: false }
        && type.OriginalDefinition.SpecialType is (SpecialType.None or > SpecialType.System_UIntPtr) and not SpecialType.System_Nullable_T;

    private static Directive DirectiveFor(INamedTypeSymbol type, string key, string owner, ImportedNames imports) =>
        LibraryNames.NamespaceOf(owner) switch
        {
            { } space when LibraryNames.IsKnown(space, key) => Directive.None,
            not null when !imports.IsAmbiguous(key) => Directive.Import,

            // An alias cannot be generic.
            _ => type.Arity == 0 ? Directive.Alias : Directive.None,
        };

    private static Surroundings Read(NameLevel level, IEnumerable<ITypeSymbol> named)
    {
        List<Meaning> meanings = [.. level.Meanings];
        List<string> values = [.. level.HidingValues];
        foreach (var other in named.OfType<INamedTypeSymbol>().Where(IsNamedInFull))
        {
            string key = LibraryNames.Key(other.Name);
            if (level.HasType(key) || level.Imports.IsGlobalAlias(key) || meanings.Exists(meaning => meaning.Name == key))
            {
                continue;
            }

            string owner = NameLevel.PrefixOf(other.ContainingNamespace);
            if (DirectiveFor(other, key, owner, level.Imports) is not Directive.None and var directive)
            {
                meanings.Add(new Meaning(key, owner, directive));
                values.AddRange(level.HasValue(key) ? [key] : []);
            }
        }

        return new Surroundings(level.Namespace, level.Containers, [.. meanings], [.. values], level.Imports.Unimportable);
    }

    private NameLevel LevelOf(ISymbol container) =>
        _levels.TryGetValue(container, out var level) ? level : _levels.GetOrAdd(container, NewLevel);

    private NameLevel NewLevel(ISymbol container)
    {
        if (container is INamedTypeSymbol type)
        {
            return new NameLevel(type, LevelOf(type.ContainingSymbol));
        }

        // Referenced assemblies add to a namespace too.
        var space = _compilation.GetCompilationNamespace((INamespaceSymbol)container) ?? (INamespaceSymbol)container;
        return new NameLevel(space, space.IsGlobalNamespace ? new ImportedNames(_compilation, withGlobalUsings: true) : _imports.Value);
    }
}
