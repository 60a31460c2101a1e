using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Parsing;

/// <summary>The best thing to do about a member's type that cannot be marked.</summary>
internal static class MemberRemedy
{
    public const string Convert = "give it a [WireConversion] to a type that can be written";

    public static string For(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol => $"constrain {type.Name} to struct or to class, so that the '?' has one meaning",
        { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic } =>
            "declare the type that it holds, or a union of those",
        { TypeKind: TypeKind.Delegate or TypeKind.Pointer or TypeKind.FunctionPointer } => "hold the data that it stands for",
        IArrayTypeSymbol { IsSZArray: false } => "make it an array of arrays",
        _ => Convert,
    };
}
