using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FuelCodegen.Generator.Values;

/// <summary>Recognises the calls of <c>Canonical.Encode</c> and its like.</summary>
internal static class EntryPoints
{
    private static readonly HashSet<string> Names =
    [
        "SizeOf", "SizeOfStatic", "SizeOfDynamic", "Encode", "TryEncode", "EncodeStatic", "EncodeDynamic",
        "EncodeForSigning", "HashForSigning",
        "Decode", "TryDecode", "DecodeBorrowed", "Validate", "TryValidate", "Walk", "WalkBytes", "Dump",
    ];

    /// <summary>A test of syntax alone, which spares binding all other code.</summary>
    public static bool MightBe(SyntaxNode node) =>
        node is InvocationExpressionSyntax call && NameOf(call) is { } name && Names.Contains(name.Identifier.ValueText);

    public static SimpleNameSyntax? NameOf(InvocationExpressionSyntax call) =>
        call.Expression as SimpleNameSyntax ?? (call.Expression as MemberAccessExpressionSyntax)?.Name;

    /// <summary>The type of the value and the layout, if the call is of an entry point that takes no codec.</summary>
    public static (ITypeSymbol Type, Layouts Layout)? Read(
        InvocationExpressionSyntax call,
        SemanticModel model,
        CancellationToken cancellation)
    {
        if (call.Expression is MemberAccessExpressionSyntax access && !MightBeAType(access.Expression))
        {
            return null;
        }

        // An argument that is generated code does not bind yet, which a type argument that is spelled out makes up for.
        var bound = model.GetSymbolInfo(call, cancellation);
        if ((bound.Symbol ?? bound.CandidateSymbols.FirstOrDefault()) is not IMethodSymbol { ContainingType: var owner } method
            || LayoutNames.OfName(owner.Name) is not (not Layouts.None and var layout) || !owner.IsIn("FuelCodegen"))
        {
            return null;
        }

        if (bound.Symbol is not null)
        {
            return method.Arity == 1 ? (method.TypeArguments[0], layout) : null;
        }

        var type = NameOf(call) is GenericNameSyntax generic
            ? generic.Arity == 1 ? model.GetTypeInfo(generic.TypeArgumentList.Arguments[0], cancellation).Type : null
            : call.ArgumentList.Arguments.FirstOrDefault() is { NameColon: null } first
                ? model.GetTypeInfo(first.Expression, cancellation).Type
                : null;
        return type is null ? null : (type, layout);
    }

    private static bool MightBeAType(ExpressionSyntax receiver) => receiver switch
    {
        IdentifierNameSyntax name => !char.IsLower(name.Identifier.ValueText.FirstOrDefault())
            && !name.Identifier.ValueText.StartsWith("_", StringComparison.Ordinal),
        MemberAccessExpressionSyntax qualified => LayoutNames.OfName(qualified.Name.Identifier.ValueText) != Layouts.None,
        _ => false,
    };
}
