using System.Collections.Immutable;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Analyzers.Codecs;

/// <summary>Holds hand-written canonical codecs to whole words, as far as constants show. The runtime checks the rest.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CodecAnalyzer : DiagnosticAnalyzer
{
    private const string StaticSize = "StaticSize";
    private const int Variable = -1;

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Descriptors.MisalignedCodecSize, Descriptors.MisalignedCursor];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSymbolAction(CheckSize, SymbolKind.Property);
        context.RegisterOperationBlockAction(CheckCursor);
    }

    private static void CheckSize(SymbolAnalysisContext context)
    {
        var property = context.Symbol;
        if (property.Name.EndsWith(StaticSize, StringComparison.Ordinal)
            && ServedBy(property, StaticSize) is not null
            && MisalignedSize(property, context.Compilation) is { } size)
        {
            string remedy = size < 0
                ? "state CanonicalSizer.Variable if it varies"
                : $"state {size + Shortfall(size)}, and write the {Shortfall(size)} more as padding";
            string codec = property.ContainingType.DisplayName();
            var finding = new Finding(Descriptors.MisalignedCodecSize, property.Location(), codec, size, remedy);
            context.ReportDiagnostic(finding.ToDiagnostic());
        }
    }

    private static void CheckCursor(OperationBlockAnalysisContext context)
    {
        if (context.OwningSymbol is not IMethodSymbol { IsStatic: true } method
            || method.Parameters.FirstOrDefault(IsCursor) is not { } cursor)
        {
            return;
        }

        // A helper may stop inside a word that its caller finishes. A wrong size is the mistake that the bytes only follow.
        string name = method.Name.Split('.').Last();
        if (ServedBy(method, name) is not { } served
            || MisalignedSize(
                CodecReader.Implementation(method.ContainingType, served, Layouts.Canonical, StaticSize), context.Compilation) is not null
            || context.OperationBlocks.FirstOrDefault(block => block.Kind == OperationKind.Block) is not { } body
            || CursorFlow.FindMisaligned(body, context.GetControlFlowGraph, cursor) is not var (call, bytes))
        {
            return;
        }

        var (verb, padded) = cursor.Type.Name == "CanonicalWriter" ? ("writes", "WritePadded") : ("reads", "ReadPadded");
        string where = $"{method.ContainingType.DisplayName()}.{name}";
        var finding = new Finding(Descriptors.MisalignedCursor, call.GetLocation(), where, verb, bytes, Shortfall(bytes), padded);
        context.ReportDiagnostic(finding.ToDiagnostic());
    }

    /// <summary>The type for which a member implements the one of this name in ICanonical.</summary>
    private static ITypeSymbol? ServedBy(ISymbol member, string name) => member.ContainingType.LayoutInterfaces()
        .Select(contract => contract.TypeArguments[0])
        .FirstOrDefault(served => member.Is(CodecReader.Implementation(member.ContainingType, served, Layouts.Canonical, name)));

    private static int? MisalignedSize(ISymbol? property, Compilation compilation) =>
        TypeCatalog.Of(compilation).Codecs.ConstantOf(property) is { } size and not Variable
            && (size < 0 || size % CanonicalShapes.Word != 0)
            ? size
            : null;

    private static long Shortfall(long bytes) => CanonicalShapes.Word - (bytes % CanonicalShapes.Word);

    private static bool IsCursor(IParameterSymbol parameter) =>
        parameter is { RefKind: RefKind.Ref, Type.Name: "CanonicalWriter" or "CanonicalReader" };
}
