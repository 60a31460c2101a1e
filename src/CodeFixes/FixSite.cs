using FuelCodegen.Analyzers;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.CodeFixes;

/// <summary>A diagnostic, and the code that it points at.</summary>
internal sealed record FixSite(Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Model)
{
    public Compilation Compilation => Model.Compilation;

    public ISymbol? Symbol => Model.GetDeclaredSymbol(Node);

    /// <summary>The part of the member's type that the diagnostic names, if this project declares it.</summary>
    public INamedTypeSymbol? NamedType => MemberType?.Mentioned().OfType<INamedTypeSymbol>()
        .FirstOrDefault(type => type.DisplayName().TrimEnd('?') == Property(Finding.Type)?.TrimEnd('?') && type.ContainingAssembly.Is(Compilation.Assembly))?.OriginalDefinition;

    private ITypeSymbol? MemberType => Symbol switch
    {
        IParameterSymbol parameter => parameter.Type,
        { } member and (IFieldSymbol or IPropertySymbol) => MemberFinder.TypeOf(member),
        _ => null,
    };

    public string? Property(string name) => Diagnostic.Properties.TryGetValue(name, out string? value) ? value : null;
}
