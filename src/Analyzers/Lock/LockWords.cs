using System.Text.RegularExpressions;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Text;
using FuelCodegen.Generator.Values;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>How the lock spells types. C# types that give the same bytes, such as an array and a list, get the same words. They are stored: add, never change.</summary>
internal static class LockWords
{
    // In a qualified name, only a keyword or a type parameter stands alone.
    private static readonly Regex LoneName = new(@"(?<=^|[<,] ?)@?([^\s<>,.:?\[\]]+)(?=$|[>,?\[])");

    public static string NameOf(INamedTypeSymbol type) => NameIn(type, type.OriginalDefinition);

    /// <summary>A type's name with the type arguments that <paramref name="owner"/> gives it.</summary>
    public static string NameIn(INamedTypeSymbol owner, INamedTypeSymbol type) => Plain(type.QualifiedName(), owner);

    public static string Bytes(int length) => "bytes" + Syntax.Number(length);

    public static string Of(WireType read, Layouts layout, INamedTypeSymbol owner) => read.For(layout) switch
    {
        IntegerType integer => (integer.IsSigned ? "i" : "u") + Syntax.Number(integer.Bits),
        ListType { Shape: ListShape.Set } set => $"set<{Of(set.Element, layout, owner)}>",
        ListType { Shape: ListShape.Map } map => $"map<{Each(map.Element, layout, owner)}>",
        ListType { IsBytes: true } bytes => bytes.Length is { } length ? Bytes(length) : "bytes",
        ListType list => $"{(list.Length is { } length ? "array" + Syntax.Number(length) : "list")}<{Of(list.Element, layout, owner)}>",
        MapType map => $"map<{Of(map.Key, layout, owner)}, {Of(map.Value, layout, owner)}>",
        FloatType number => "f" + Syntax.Number(number.Bits),
        CharacterType => "char",
        StringType { Length: { } length } when layout == Layouts.Sway => "str" + Syntax.Number(length),
        BigIntegerType when layout == Layouts.Sway => "u256",
        OptionalType optional => $"option<{Of(optional.Inner, layout, owner)}>",
        CodecType codec => $"codec {Plain(codec.Codec, owner)}",
        ConvertedType converted => Of(converted.Wire, layout, owner),
        HostedType tuple => $"({Each(tuple, layout, owner)})",
        RegisteredType { IsList: true } list => Of(list.Otherwise, layout, owner),
        var named => Plain(named.Name, owner),
    };

    /// <summary>The types that <see cref="Of"/> names, type arguments included.</summary>
    public static IReadOnlyList<INamedTypeSymbol> Uses(WireType read, MemberSymbol member, Layouts layout, TypeCatalog catalog) =>
    [
        .. read.Flatten(layout)
            .Where(part => part is NestedType or EnumType or FixedBytesType)
            .Select(part => part.SymbolIn(member, catalog))
            .OfType<INamedTypeSymbol>()
            .SelectMany(type => type.Layers().OfType<INamedTypeSymbol>()),
    ];

    /// <summary>What a member's type arguments are written as, where a conversion or a codec decides that and so their names do not.</summary>
    public static string Arguments(MemberSymbol member, Layouts layout, INamedTypeSymbol owner, TypeCatalog catalog)
    {
        var needs = new ValueNeeds(catalog);
        needs.Within(member, layout, use: null);
        var chosen = needs.Found.Select(need => need.Read).OfType<WireType>().Where(read => read.Flatten(layout).Any(part => part is StandInType));
        return string.Concat(chosen.Select(read => $", {Plain(read.Name, owner)} as {Of(read, layout, owner)}"));
    }

    private static string Each(WireType tuple, Layouts layout, INamedTypeSymbol owner) =>
        Syntax.List(tuple.Parts().Select(part => Of(part, layout, owner)));

    /// <summary>Type parameters go by their places, since those and not their names decide the bytes.</summary>
    private static string Plain(string qualified, INamedTypeSymbol owner)
    {
        var parameters = owner.AndContainers().Reverse().SelectMany(part => part.TypeParameters).Select(parameter => parameter.Name).ToList();
        return LoneName.Replace(qualified, name => parameters.LastIndexOf(name.Groups[1].Value) is >= 0 and var place ? "$" + Syntax.Number(place + 1) : name.Value)
            .Replace("global::", "").Replace("@", "");
    }
}
