using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FuelCodegen.Generator.Parsing;

/// <summary>
/// The warnings that generated code would get for naming what the user declared, and that the user could do nothing about.
/// </summary>
internal sealed class Suppressions
{
    private readonly SortedSet<string> _ids = new(StringComparer.Ordinal);

    public EquatableArray<string> Ids => [.. _ids];

    public Suppressions Add(string id)
    {
        _ids.Add(id);
        return this;
    }

    /// <summary>Notes that generated code names a symbol, and for a member its type too.</summary>
    public Suppressions Names(ISymbol symbol)
    {
        if (symbol is ITypeSymbol type)
        {
            foreach (var part in type.Mentioned().Where(part => part.SpecialType == SpecialType.None))
            {
                Read(part);
                ReadExperimental(part.ContainingAssembly);
                _ids.UnionWith(part.ShadowWarnings());
            }

            return this;
        }

        Read(symbol);
        if (symbol is IPropertySymbol property)
        {
            Read(property.GetMethod);
            Read(property.SetMethod);

            // A readonly member of a struct calls such a getter on a copy.
            if (property is { ContainingType.IsValueType: true, GetMethod.IsReadOnly: false })
            {
                Add("CS8656");
            }
        }

        return symbol is IFieldSymbol or IPropertySymbol ? Names(MemberFinder.TypeOf(symbol)) : this;
    }

    /// <summary>Notes that generated code gives a value to a parameter or codec, which may have its question marks elsewhere.</summary>
    public Suppressions Passes(ITypeSymbol value, ITypeSymbol to) =>
        SymbolEqualityComparer.IncludeNullability.Equals(value, to)
        || !value.QualifiedName().Concat(to.QualifiedName()).Contains('?')
            ? this
            : Add("CS8600").Add("CS8601").Add("CS8603").Add("CS8604").Add("CS8619").Add("CS8620").Add("CS8631");

    private void Read(ISymbol? symbol)
    {
        if (symbol is null || symbol.GetAttributes().IsEmpty)
        {
            return;
        }

        ReadExperimental(symbol);
        if (symbol.Attribute("ObsoleteAttribute", "System") is { } obsolete)
        {
            Add("CS0612").Add("CS0618").AddCustom(obsolete.Named("DiagnosticId"));
        }

        if (symbol.Attribute("MaybeNullAttribute", "System.Diagnostics.CodeAnalysis") is not null
            || symbol.Attribute("DisallowNullAttribute", "System.Diagnostics.CodeAnalysis") is not null)
        {
            Add("CS8601").Add("CS8602").Add("CS8603").Add("CS8604").Add("CS8607");
        }
    }

    private void ReadExperimental(ISymbol? symbol) =>
        AddCustom(symbol?.Attribute("ExperimentalAttribute", "System.Diagnostics.CodeAnalysis").Argument());

    // The id is the user's text, and goes into a pragma.
    private void AddCustom(object? id)
    {
        if (id is string text && SyntaxFacts.IsValidIdentifier(text))
        {
            Add(text);
        }
    }
}
