using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Postcard;

/// <summary>Picks the runtime's Postcard codec for each kind of member.</summary>
internal sealed class PostcardCodecs(HelperClass helpers)
{
    private const string Prefix = $"{Syntax.Codecs}.Postcard";

    /// <param name="hint">What to name helpers after.</param>
    public MemberCodec For(WireType type, string hint) => new(type.Name, type.For(Layouts.Postcard) switch
    {
        IntegerType integer => $"{Prefix}Integer<{integer.Name}>",
        FloatType number => $"{Prefix}Float<{number.Name}, {(number.Bits == 32 ? "uint" : "ulong")}>",
        BooleanType => $"{Prefix}Boolean",
        StringType => $"{Prefix}String",
        CharacterType character => $"{Prefix}{(character.IsRune ? "Rune" : "Char")}",
        FixedBytesType or NestedType => type.Name,
        var composite => helpers.Alias($"{hint}Postcard", Prefix + Composite(composite, hint)),
    });

    private string Composite(WireType type, string hint) => type switch
    {
        EnumType enumeration => $"EnumValue<{type.Name}, {CodecArguments.Values(enumeration, helpers)}, {PostcardLayout.NumberOf(enumeration).Name}>",
        ListType { IsBytes: true, Length: { } length } bytes => $"FixedLengthBytes<{type.Name}, {CodecArguments.Of(bytes)}, {CodecArguments.Length(length, helpers)}>",
        ListType { IsBytes: true } bytes => $"Bytes<{type.Name}, {CodecArguments.Of(bytes)}>",
        ListType { Length: { } length } list => $"FixedLengthList<{type.Name}, {CodecArguments.Of(list)}, {Part(list.Element, hint + "Element")}, {CodecArguments.Length(length, helpers)}>",
        ListType list => $"List<{type.Name}, {CodecArguments.Of(list)}, {Part(list.Element, hint + "Element")}>",
        MapType map => $"Map<{type.Name}, {Syntax.Codecs}.MapOf<{map.Key.Name}, {map.Value.Name}>, {Part(map.Key, hint + "Key")}, {Part(map.Value, hint + "Value")}>",
        OptionalType optional => $"Optional<{type.Name}, {CodecArguments.Of(optional)}, {Part(optional.Inner, hint + "Value")}>",
        CodecType custom => $"Custom<{type.Name}, {custom.Codec}>",
        _ => throw new InvalidOperationException($"The parser let through {type.Name}, which has no Postcard form."),
    };

    private string Part(WireType type, string hint) => $"{type.Name}, {For(type, hint).Codec}";
}
