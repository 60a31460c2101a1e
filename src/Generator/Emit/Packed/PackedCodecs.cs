using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Packed;

/// <summary>Picks the runtime's packed codec for each form of member.</summary>
internal sealed class PackedCodecs(HelperClass helpers)
{
    private const string Prefix = $"{Syntax.Codecs}.Packed";

    /// <summary>Whether a member is an integer whose Solidity type has exactly the values of its C# type.</summary>
    public static bool IsPlainInteger(PackedForm form) => form.Type is IntegerType integer && integer.Bits == form.Shape.Size * 8 && integer.IsSigned == form.IsSigned;

    public MemberCodec For(PackedSlot slot) => For(slot.Form, Syntax.Pascal(slot.Member.Name));

    /// <summary>The codec for the elements of a member that is an array, at 32 bytes each.</summary>
    public MemberCodec ForElements(PackedSlot slot) => Filled(slot.Form.Element!, Syntax.Pascal(slot.Member.Name));

    private MemberCodec For(PackedForm form, string hint) => new(form.Type.Name, form.Type switch
    {
        IntegerType integer when IsPlainInteger(form) => $"{Prefix}Integer<{integer.Name}>",
        BooleanType => $"{Prefix}Boolean",
        StringType => $"{Prefix}String",
        FixedBytesType or NestedType => form.Type.Name,
        _ => helpers.Alias($"{hint}Packed", Prefix + Composite(form, hint)),
    });

    private string Composite(PackedForm form, string hint) => form.Type switch
    {
        IntegerType or BigIntegerType => $"{(form.IsSigned ? "Signed" : "Unsigned")}<{form.Type.Name}, {CodecArguments.Length(form.Shape.Size!.Value, helpers)}>",
        EnumType type => $"EnumValue<{type.Name}, {CodecArguments.Values(type, helpers)}, {type.Underlying.Name}, {For(form with { Type = type.Underlying }, hint + "Number").Codec}>",
        ListType list => $"{(list.Length is null ? "" : "FixedLength")}{(form.Element is null ? "Bytes" : "List")}<{list.Name}, {CodecArguments.Of(list)}"
            + (form.Element is { } element ? $", {element.Type.Name}, {Filled(element, hint).Codec}" : "")
            + (list.Length is { } length ? $", {CodecArguments.Length(length, helpers)}>" : ">"),
        CodecType custom => $"Custom<{custom.Name}, {custom.Codec}>",
        var other => throw new InvalidOperationException($"The parser let through {other.Name}, which has no packed form."),
    };

    private MemberCodec Filled(PackedForm element, string hint)
    {
        var own = For(element, hint + "Value");
        string fill = element.IsSigned ? "SignExtended" : element.Name.StartsWith("bytes", StringComparison.Ordinal) ? "LeftAligned" : "RightAligned";
        return element.Type is CodecType || element.Shape.Size == PackedForm.ElementSize ? own : own with { Codec = helpers.Alias($"{hint}ElementPacked", $"{Prefix}{fill}{own.Arguments}") };
    }
}
