using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers;

/// <summary>A diagnostic that is yet to be reported.</summary>
internal sealed record Finding(DiagnosticDescriptor Descriptor, Location? Location, params object[] Arguments)
{
    /// <summary>The property with the number that a fix writes.</summary>
    public const string Number = "number";

    /// <summary>The property with the type that a fix marks, as messages name it.</summary>
    public const string Type = "type";

    /// <summary>The property with the layout that a fix marks it with.</summary>
    public const string Layout = "layout";

    private ImmutableDictionary<string, string?> Properties { get; init; } = ImmutableDictionary<string, string?>.Empty;

    /// <summary>Adds what a code fix needs to know.</summary>
    public Finding With(string property, object value) => this with { Properties = Properties.Add(property, Text(value)) };

    public string? Property(string name) => Properties.TryGetValue(name, out string? value) ? value : null;

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Descriptor, Location, Properties, [.. Arguments.Select(Text)]);

    private static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture);
}
