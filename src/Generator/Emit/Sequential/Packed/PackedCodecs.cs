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
    public static bool IsPlainInteger(PackedForm form) =>
        form.Type is IntegerType integer && integer.Bits == form.Shape.Size * 8 && integer.IsSigned == form.IsSigned;

    public MemberCodec For(PackedSlot slot) => For(slot.Form, Syntax.Pascal(slot.Member.Name));

    /// <summary>The codec for the elements of a member that is an array, at 32 bytes each.</summary>
    public MemberCodec ForElements(PackedSlot slot) => Filled(slot.Form.Element!, Syntax.Pascal(slot.Member.Name));

    public MemberCodec For(PackedForm form, string hint) => form.Type switch
    {
        HostedType hosted => new(hosted.Name, Host(hosted.Model, hint)) { IsExplicit = true },
        var type => new(type.Name, type switch
        {
            IntegerType when IsPlainInteger(form) => $"{Prefix}Integer<{type.Name}>",
            BooleanType => $"{Prefix}Boolean",
            StringType => $"{Prefix}String",
            FixedBytesType or NestedType => type.Name,
            RegisteredType => $"{Prefix}Of<{type.Name}>",
            _ => helpers.Alias($"{hint}Packed", Prefix + Composite(form, hint)),
        }),
    };

    private string Host(TypeModel model, string hint) =>
        HostedCodec.Declare(model, helpers, $"{hint}Packed", Layouts.Packed, (type, code) => new PackedEmitter(type).Passes(code));

    private string Composite(PackedForm form, string hint) => form.Type switch
    {
        IntegerType or BigIntegerType =>
            $"{(form.IsSigned ? "Signed" : "Unsigned")}<{form.Type.Name}, {CodecArguments.Length(form.Shape.Size!.Value, helpers)}>",
        EnumType type => Enum(type, For(form with { Type = type.Underlying }, hint + "Number")),
        ListType list => List(list, form.Element, hint),
        CodecType custom => $"Custom<{custom.Name}, {custom.Codec}>",
        ConvertedType converted => $"Converted<{converted.Arguments}, {For(form.Wire!, hint + "Wire").Codec}>",
        var other => throw new InvalidOperationException($"The parser let through {other.Name}, which has no packed form."),
    };

    private string Enum(EnumType type, MemberCodec number) =>
        $"EnumValue<{type.Name}, {CodecArguments.Values(type, helpers)}, {number.Type}, {number.Codec}>";

    /// <param name="element">Null for bytes.</param>
    private string List(ListType list, PackedForm? element, string hint)
    {
        string codec = element is null ? $"{Prefix}Integer<byte>" : Filled(element, hint).Codec;
        List<string> arguments = [list.Name, CodecArguments.Of(list, helpers, Layouts.Packed, _ => codec)];
        if (element is not null)
        {
            bool isHelper = codec.StartsWith($"{helpers.Name}.", StringComparison.Ordinal);
            arguments.Add(element.Type.Name);
            string name = $"{hint}ElementsPacked";
            arguments.Add(isHelper ? LoopEmitter.Derive(helpers, name, Layouts.Packed, element.Type.Name, codec) : codec);
        }

        if (list.Length is { } length)
        {
            arguments.Add(CodecArguments.Length(length, helpers));
        }

        return $"{(list.Length is null ? "" : "FixedLength")}{(element is null ? "Bytes" : "List")}<{Syntax.List(arguments)}>";
    }

    private MemberCodec Filled(PackedForm element, string hint)
    {
        var own = For(element, hint + "Value");
        if (element.Written.Type is CodecType || element.Shape.Size == PackedForm.ElementSize)
        {
            return own;
        }

        bool isBytes = element.Name.StartsWith("bytes", StringComparison.Ordinal);
        string fill = element.IsSigned ? "SignExtended" : isBytes ? "LeftAligned" : "RightAligned";
        return new(own.Type, helpers.Alias($"{hint}ElementPacked", $"{Prefix}{fill}{own.Arguments}"));
    }
}
