using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>How the lock spells types. C# types that give the same bytes, such as an array and a list, get the same words. They are stored: add, never change.</summary>
internal static class LockWords
{
    public static string NameOf(INamedTypeSymbol type) => Plain(type.OriginalDefinition.QualifiedName());

    public static string Bytes(int length) => "bytes" + Syntax.Number(length);

    public static string Of(WireType read, Layouts layout) => read.For(layout) switch
    {
        IntegerType integer => (integer.IsSigned ? "i" : "u") + Syntax.Number(integer.Bits),
        ListType { IsBytes: true } bytes => bytes.Length is { } length ? Bytes(length) : "bytes",
        ListType list => $"{(list.Length is { } length ? "array" + Syntax.Number(length) : "list")}<{Of(list.Element, layout)}>",
        MapType map => $"map<{Of(map.Key, layout)}, {Of(map.Value, layout)}>",
        FloatType number => "f" + Syntax.Number(number.Bits),
        CharacterType => "char",
        OptionalType optional => $"option<{Of(optional.Inner, layout)}>",
        CodecType codec => $"codec {Plain(codec.Codec)}",
        var named => Plain(named.Name),
    };

    /// <summary>The types that <see cref="Of"/> names, type arguments included.</summary>
    public static IReadOnlyList<INamedTypeSymbol> Uses(WireType read, ITypeSymbol declared, Layouts layout) =>
    [
        .. read.Flatten(layout)
            .Where(part => part is NestedType or EnumType or FixedBytesType)
            .Select(part => part.SymbolIn(declared))
            .OfType<INamedTypeSymbol>()
            .SelectMany(type => type.TypeArgumentsAtAnyDepth().Prepend(type)),
    ];

    private static IEnumerable<INamedTypeSymbol> TypeArgumentsAtAnyDepth(this INamedTypeSymbol type) => type.AndContainers()
        .SelectMany(part => part.TypeArguments)
        .OfType<INamedTypeSymbol>()
        .SelectMany(argument => argument.TypeArgumentsAtAnyDepth().Prepend(argument));

    private static string Plain(string qualified) => qualified.Replace("global::", "").Replace("@", "");
}
