using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>The kinds of member that Postcard writes in its own way.</summary>
internal sealed class PostcardCodecs(HelperClass helpers) : CountedCodecs(Layouts.Postcard, sizeOfCount: 1, helpers)
{
    public override int SizeOfTag(ulong tag) => tag < 0x80 ? 1 : 1 + SizeOfTag(tag >> 7);

    protected override MemberCodec? Own(WireType type, string hint) => type switch
    {
        IntegerType => Scalar(type, $"Integer<{type.Name}>"),
        BooleanType => Scalar(type, "Boolean"),
        FloatType number => Scalar(type, $"Float<{type.Name}, {(number.Bits == 32 ? "uint" : "ulong")}>", number.Bits / 8),
        CharacterType character => Scalar(type, character.IsRune ? "Rune" : "Char"),
        EnumType values =>
            Counted(
                type,
                hint,
                $"EnumValue<{type.Name}, {CodecArguments.Values(values, Helpers)}, {PostcardLayout.NumberOf(values).Name}>"),
        MapType map => Map(map, hint),
        _ => null,
    };

    private MemberCodec Scalar(WireType type, string codec, int minSize = 1) => new(type.Name, Prefix + codec) { MinSize = minSize };

    private MemberCodec Map(MapType map, string hint)
    {
        string shape = $"{Syntax.Codecs}.MapOf<{map.Key.Name}, {map.Value.Name}>";
        return Counted(map, hint, $"Map<{map.Name}, {shape}, {Part(map.Key, hint + "Key")}, {Part(map.Value, hint + "Value")}>");
    }
}
