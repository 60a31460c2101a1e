using System.Collections.Immutable;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>Holds a project's types to its WireLayouts.txt, if it has one.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LockAnalyzer : DiagnosticAnalyzer
{
    /// <summary>The diagnostic's property that lists, one to a line, the entries that accepting it updates.</summary>
    internal const string Entries = "entries";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Descriptors.LayoutChanged, Descriptors.LayoutRemoved, Descriptors.LayoutAdded, Descriptors.LayoutRenamed, Descriptors.UnreadableLock];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    internal static bool IsAccepting(AnalyzerConfigOptionsProvider options) =>
        options.GlobalOptions.TryGetValue($"build_property.{LockFile.AcceptProperty}", out string? value) && bool.TryParse(value, out bool isSet) && isSet;

    private static void Start(CompilationStartAnalysisContext start)
    {
        if (start.Options.AdditionalFiles.FirstOrDefault(file => LockFile.IsLock(file.Path)) is not { } file)
        {
            return;
        }

        // An editor offers no fix for what is reported at the end of a compilation, so each type reports its share of one comparison.
        var found = new Once<ILookup<ISymbol?, Diagnostic>>(cancellation => Check(file, start.Compilation, IsAccepting(start.Options.AnalyzerConfigOptionsProvider), cancellation)
            .ToLookup(pair => pair.At is null or INamedTypeSymbol ? pair.At : pair.At.ContainingType, pair => pair.Diagnostic, SymbolEqualityComparer.Default));
        start.RegisterSymbolAction(context => found.Get(context.CancellationToken)[context.Symbol].ToList().ForEach(context.ReportDiagnostic), SymbolKind.NamedType);
        start.RegisterAdditionalFileAction(context =>
        {
            if (context.AdditionalFile == file)
            {
                found.Get(context.CancellationToken)[null].ToList().ForEach(context.ReportDiagnostic);
            }
        });
    }

    private static IEnumerable<(ISymbol? At, Diagnostic Diagnostic)> Check(AdditionalText file, Compilation compilation, bool isAccepting, CancellationToken cancellation)
    {
        // The compiler reports a file that it cannot open.
        if (file.GetText(cancellation) is not { } text)
        {
            return [];
        }

        var parsed = LockFile.Parse(text);
        if (parsed.Fault is var (line, reason))
        {
            return [(null, new Finding(Descriptors.UnreadableLock, LineOf(line), line + 1, reason).ToDiagnostic())];
        }

        return isAccepting ? [] : new LockComparison(parsed, compilation, cancellation).Causes().Select(cause => (
            cause[0].At,
            Describe(cause[0], cause[0].At?.Location() ?? LineOf(cause[0].Entry.LineNumber)).With(Entries, string.Join("\n", cause.Select(difference => difference.Entry.Key))).ToDiagnostic()));

        Location LineOf(int number) => Location.Create(file.Path, text.Lines[number].Span, text.Lines.GetLinePositionSpan(text.Lines[number].Span));
    }

    private static Finding Describe(Difference difference, Location at)
    {
        var (entry, was, now) = (difference.Entry, difference.Was, difference.Now);
        string subject = $"{entry.Kind} layout of {(entry.IsReferenced ? "the referenced type " : "")}'{entry.Name}'";
        return difference.Kind switch
        {
            DifferenceKind.Removed => new Finding(Descriptors.LayoutRemoved, at, subject),
            DifferenceKind.Added => new Finding(Descriptors.LayoutAdded, at, now is null ? subject : $"case '{now.Text}' in the {subject}"),
            DifferenceKind.Renamed => new Finding(Descriptors.LayoutRenamed, at, subject, was?.Text ?? difference.Locked!.Name, now?.Text ?? entry.Name),
            _ => new Finding(Descriptors.LayoutChanged, at, subject, difference.Member!, Describe(was), Describe(now)),
        };
    }

    private static string Describe(LockLine? line) => line is null
        ? "no such line"
        : $"'{line.Text}'" + line.Place switch
        {
            { Offset: { } offset, Size: { } size } => $" ({size} bytes at offset {offset})",
            { Offset: { } offset } => $" (at offset {offset})",
            { Size: { } size } => $" ({size} bytes)",
            _ => "",
        };
}
