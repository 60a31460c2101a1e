using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Tables;

internal static class TableDescriptors
{
    private const string Category = "FuelCodegen.Storage";

    public static readonly DiagnosticDescriptor InvalidTable = Rule("FUEL100", "A table cannot be generated", "The table {0} {1}", DiagnosticSeverity.Error);
    public static readonly DiagnosticDescriptor SharedColumn = Rule("FUEL101", "Two tables use one column", "The table {0} {1}", DiagnosticSeverity.Error);
    public static readonly DiagnosticDescriptor ReservedColumn = Rule("FUEL102", "A table uses a reserved column", "The table {0} {1}", DiagnosticSeverity.Error);
    public static readonly DiagnosticDescriptor MissingTableLayout = Rule("FUEL103", "A table's type lacks its codec's layout", "The table {0} {1}", DiagnosticSeverity.Error);
    public static readonly DiagnosticDescriptor UnmetTableNeed = Rule("FUEL104", "A table's codec does not meet its blueprint's needs", "The table {0} {1}", DiagnosticSeverity.Error);
    public static readonly DiagnosticDescriptor VarintKey = Rule("FUEL105", "A table's keys will not iterate in order", "The table {0} {1}", DiagnosticSeverity.Warning);
    public static readonly DiagnosticDescriptor InvalidOlderVersion = Rule("FUEL106", "A table replaces what is not its older version", "The table {0} {1}", DiagnosticSeverity.Error);
    public static readonly DiagnosticDescriptor ReferencedTablesClash = Rule("FUEL107", "Tables of two referenced assemblies use one column", "The tables {0} and {1} both use column {2}; keep them in separate databases", DiagnosticSeverity.Warning, WellKnownDiagnosticTags.CompilationEnd);

    private static DiagnosticDescriptor Rule(string id, string title, string message, DiagnosticSeverity severity, params string[] tags) =>
        new(id, title, message, Category, severity, isEnabledByDefault: true, customTags: tags);
}
