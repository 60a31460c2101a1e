using FuelCodegen.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>A diagnostic that compares by value and keeps no syntax tree alive.</summary>
internal sealed record Report(DiagnosticDescriptor Descriptor, Place Place, EquatableArray<string> Arguments)
{
    public Diagnostic ToDiagnostic() => Diagnostic.Create(Descriptor, Location.Create(Place.Path, Place.Span, Place.Lines), [.. Arguments]);
}

internal sealed record Place(string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static Place Of(Location location) => new(location.GetLineSpan().Path, location.SourceSpan, location.GetLineSpan().Span);
}
