using System.Collections.Immutable;
using FuelCodegen.Analyzers.Rules;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace FuelCodegen.Analyzers;

/// <summary>
/// Under Native AOT and trimming, generators of Microsoft's take over the calls that bind configuration and routes.
/// This finds the calls in which they cannot bind an id, as the reflection that they replace does.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class BinderAnalyzer : DiagnosticAnalyzer
{
    private const string ConfigurationBinder = "Microsoft.Extensions.Configuration.Binder.SourceGeneration";
    private const string RouteBinder = "Microsoft.AspNetCore.Http.Generated";

    private static readonly HashSet<string> Binding =
    [
        "Get", "Bind", "BindConfiguration", "Configure",
        "Map", "MapGet", "MapPost", "MapPut", "MapPatch", "MapDelete", "MapMethods", "MapFallback",
    ];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Descriptors.UnboundSetting, Descriptors.UnboundParameter];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        if (context.Operation is not IInvocationOperation { Syntax: InvocationExpressionSyntax syntax } call
            || !Binding.Contains(call.TargetMethod.Name)
            || call.SemanticModel.GetInterceptorMethod(syntax, context.CancellationToken)?.ContainingType is not { } interceptor)
        {
            return;
        }

        var findings = interceptor.IsIn(ConfigurationBinder) ? CheckSettings(call)
            : interceptor.IsIn(RouteBinder) ? CheckHandler(call)
            : [];
        foreach (var finding in findings)
        {
            context.ReportDiagnostic(finding.ToDiagnostic());
        }
    }

    private static IEnumerable<Finding> CheckSettings(IInvocationOperation call)
    {
        var given = call.Arguments.Select(argument => argument.Value switch
        {
            ITypeOfOperation named => named.TypeOperand,
            IConversionOperation instance when argument.Parameter?.Type.SpecialType == SpecialType.System_Object => instance.Operand.Type,
            _ => null,
        });
        var roots = call.TargetMethod.TypeArguments.Concat(given.OfType<ITypeSymbol>());
        return TypeWalk.From(roots, _ => false, type => Bound(type).Select(MemberFinder.TypeOf))
            .Where(IsId)
            .Take(1)
            .Select(id => new Finding(Descriptors.UnboundSetting, call.Syntax.GetLocation(), id.DisplayName()));
    }

    // An id that is computed from a bound string is the way out, and is no setting.
    private static IEnumerable<IPropertySymbol> Bound(INamedTypeSymbol type) => PropertiesOf(type).Where(property =>
        property.SetMethod is not null
        || property.Type.IsReferenceType
        || type.InstanceConstructors.SelectMany(constructor => constructor.Parameters)
            .Where(parameter => parameter.Type.Is(property.Type))
            .Any(parameter => string.Equals(parameter.Name, property.Name, StringComparison.OrdinalIgnoreCase)));

    private static IEnumerable<IPropertySymbol> PropertiesOf(INamedTypeSymbol type) => type.AndAncestors()
        .SelectMany(level => level.UserMembers())
        .OfType<IPropertySymbol>()
        .Where(property => property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public });

    private static IEnumerable<Finding> CheckHandler(IInvocationOperation call) =>
        from parameter in HandlerOf(call)?.Parameters ?? []
        where parameter.Attribute("FromBodyAttribute", "Microsoft.AspNetCore.Mvc") is null
        from type in parameter.Attribute("AsParametersAttribute", "Microsoft.AspNetCore.Http") is not null
            && parameter.Type is INamedTypeSymbol parts
            ? PropertiesOf(parts).Select(property => property.Type)
            : [parameter.Type]
        let id = Unwrapped(type)
        where IsId(id) && id.ContainingAssembly.Is(call.SemanticModel!.Compilation.Assembly) && !ParsesStrings(id)
        select new Finding(Descriptors.UnboundParameter, call.Syntax.GetLocation(), parameter.Name, id.DisplayName());

    private static IMethodSymbol? HandlerOf(IInvocationOperation call) => call.Arguments
        .Where(argument => argument.Parameter?.Type.SpecialType == SpecialType.System_Delegate)
        .SelectMany(argument => argument.Descendants())
        .Select(handler => (handler as IAnonymousFunctionOperation)?.Symbol ?? (handler as IMethodReferenceOperation)?.Method)
        .FirstOrDefault(method => method is not null);

    private static ITypeSymbol Unwrapped(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } optional
            ? optional.TypeArguments[0]
            : type;

    private static bool IsId(ITypeSymbol type) => type.Attribute(Marks.FixedBytes) is not null;

    private static bool ParsesStrings(ITypeSymbol id) => id.GetMembers().OfType<IMethodSymbol>()
        .Where(method => !method.IsGenerated())
        .Any(method => method.Name == "BindAsync"
            || (method.Name == "TryParse" && method.Parameters.FirstOrDefault()?.Type.SpecialType == SpecialType.System_String));
}
