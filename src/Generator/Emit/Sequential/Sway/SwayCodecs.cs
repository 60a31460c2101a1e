using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>The kinds of member that Sway writes in its own way.</summary>
internal sealed class SwayCodecs(HelperClass helpers) : CountedCodecs(Layouts.Sway, SwayLayout.Word, helpers)
{
    public override int SizeOfTag(ulong tag) => SwayLayout.Word;

    public override void EmitShortcuts(TypeContext type, IReadOnlyList<MemberCodec> members, CodeWriter code) =>
        FlatEmitter.Emit(type, members, code);

    protected override MemberCodec? Own(WireType type, string hint) => type switch
    {
        IntegerType integer => Scalar(type, $"Integer<{type.Name}>", integer.Bits / 8),
        BigIntegerType => Scalar(type, "U256", 32),
        BooleanType => Scalar(type, "Boolean", 1),
        StringType { Length: { } length } => Scalar(type, $"FixedLengthString<{CodecArguments.Length(length, Helpers)}>", length),
        EnumType values => Counted(type, values.SimpleName, $"EnumValue<{type.Name}, {CodecArguments.Values(values, Helpers)}>"),
        SizedSwayType sized => new(type.Name, sized.Codec) { IsExplicit = true, MinSize = sized.MinSize },
        _ => null,
    };

    private MemberCodec Scalar(WireType type, string codec, int size) => new(type.Name, Prefix + codec) { MinSize = size };
}
