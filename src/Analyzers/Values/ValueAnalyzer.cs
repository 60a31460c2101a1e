using System.Collections.Immutable;
using FuelCodegen.Analyzers.Remedies;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace FuelCodegen.Analyzers.Values;

/// <summary>Reports a plain value or a type argument that cannot be written, at the call or the member that would write it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ValueAnalyzer : DiagnosticAnalyzer
{
    private const string Unseen = "the generator could not see that type here, since the call or its argument is generated too; "
        + "spell out the type argument, or name the type in [assembly: WireValue(typeof(...))]";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.UnwritableValue];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var registered = new Lazy<List<(ITypeSymbol Type, string Layout)>>(() => [.. Registered(start.Compilation)]);
            start.RegisterSyntaxNodeAction(call => CheckCall(call, registered), SyntaxKind.InvocationExpression);
            start.RegisterSymbolAction(CheckMembers, SymbolKind.NamedType);
        });
    }

    private static void CheckCall(SyntaxNodeAnalysisContext context, Lazy<List<(ITypeSymbol Type, string Layout)>> registered)
    {
        var call = (InvocationExpressionSyntax)context.Node;
        if (!EntryPoints.MightBe(call)
            || EntryPoints.Read(call, context.SemanticModel, context.CancellationToken) is not var (type, layout))
        {
            return;
        }

        var needs = new ValueNeeds(TypeCatalog.Of(context.Compilation));
        needs.AtEntryPoint(type, layout);
        var wrong = needs.Found.FirstOrDefault(need => need.Fault is not null) ?? needs.Found.FirstOrDefault(need =>
            need.Read is not null && !registered.Value.Any(known => known.Layout == $"{layout}Values" && known.Type.IsSameAs(need.Type)));
        if (wrong is not null)
        {
            context.ReportDiagnostic(Describe(wrong, type, call.Expression.GetLocation(), context.Compilation, context.CancellationToken));
        }
    }

    private static void CheckMembers(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (!type.IsMarked())
        {
            return;
        }

        var catalog = TypeCatalog.Of(context.Compilation);
        foreach (var member in catalog.MembersOf(type)
            .Where(member => !member.IsIgnored && member.Owner.Is(type) && HasMarkedGeneric(member.Type)))
        {
            var needs = new ValueNeeds(catalog);
            foreach (var layout in LayoutNames.All.Where(layout => type.Layouts().Has(layout)))
            {
                needs.Within(member, layout, use: null);
            }

            if (needs.Found.FirstOrDefault(need => need.Fault is not null) is { } wrong)
            {
                context.ReportDiagnostic(
                    Describe(wrong, member.Type, member.Symbol.Location(), context.Compilation, context.CancellationToken));
            }
        }
    }

    private static bool HasMarkedGeneric(ITypeSymbol type) =>
        type.Mentioned().Any(part => part is INamedTypeSymbol { IsGenericType: true } named && named.IsMarked());

    private static Diagnostic Describe(
        ValueNeed need, ITypeSymbol used, Location? at, Compilation compilation, CancellationToken cancellation)
    {
        string fault = MarkPlan.Refine(need.Fault ?? Unseen, need.Type, compilation, cancellation);
        return new Finding(Descriptors.UnwritableValue, at, used.DisplayName(), need.Layout.ToString(), fault).ToDiagnostic();
    }

    /// <summary>What the generator did register: the base types of the classes in its file.</summary>
    private static IEnumerable<(ITypeSymbol Type, string Layout)> Registered(Compilation compilation) =>
        from holder in compilation.GetSymbolsWithName("WireValues", SymbolFilter.Type).OfType<INamedTypeSymbol>()
        where holder.IsIn(ValuesFile.Namespace)
        from codec in holder.GetTypeMembers().SelectMany(helpers => helpers.GetTypeMembers())
        where codec.BaseType is { Arity: 2 }
        select (codec.BaseType!.TypeArguments[0], codec.BaseType.Name);
}
