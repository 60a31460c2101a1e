using FuelCodegen.Analyzers;
using FuelCodegen.Analyzers.Remedies;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.CodeFixes;

/// <summary>A diagnostic, and the code that it points at.</summary>
internal sealed record FixSite(Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Model, CancellationToken Cancellation)
{
    public Compilation Compilation => Model.Compilation;

    public ISymbol? Symbol => Model.GetDeclaredSymbol(Node, Cancellation);

    /// <summary>The part of the member's type that the diagnostic names, if this project declares it.</summary>
    public INamedTypeSymbol? NamedType => Symbol.PartOfType(Property(Finding.Type), Compilation);

    public string? Property(string name) => Diagnostic.Properties.TryGetValue(name, out string? value) ? value : null;
}
