using System.Globalization;
using System.Text.RegularExpressions;
using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>The packed table: what a member or an array's element is in Solidity, and what it takes.</summary>
/// <param name="Type">Its type as the packed layout sees it.</param>
/// <param name="Name">Its Solidity type, or for what Solidity lacks a word for it.</param>
internal sealed record PackedForm(WireType Type, string Name, PackedShape Shape)
{
    public const int ElementSize = 32;

    private const int AddressSize = 20;

    private static readonly Regex IntegerName = new(@"\Au?int(?<bits>[1-9][0-9]{0,2})?\z");

    /// <summary>The form of an array's elements, before each is filled up to 32 bytes.</summary>
    public PackedForm? Element { get; init; }

    /// <summary>The form of what a converted type is written as.</summary>
    public PackedForm? Wire { get; init; }

    /// <summary>This form, past any conversions.</summary>
    public PackedForm Written => Wire?.Written ?? this;

    /// <summary>Why the member cannot be packed as it is declared.</summary>
    public PackedFault? Fault { get; init; }

    public bool IsSigned => Written.Type is not (NestedType or CodecType) && Name.StartsWith("int", StringComparison.Ordinal);

    public static PackedForm Of(MemberModel member)
    {
        var form = Of(member.Type, member.PackedAs);
        return form.Fault is null && member.PackedAs is { } wanted && Normal(wanted) != form.Name
            ? Refuse(form.Type, PackedFaultKind.WrongName, Expected(form))
            : form;
    }

    private static PackedForm Of(WireType declared, string? wanted) => declared.For(Layouts.Packed) switch
    {
        IntegerType integer => Integer(integer, wanted) ?? Integer(integer, integer.Bits, integer.IsSigned),
        EnumType enumeration => Integer(enumeration, wanted)
            ?? Integer(enumeration, enumeration.Underlying.Bits, enumeration.Underlying.IsSigned),
        BigIntegerType big => Integer(big, wanted)
            ?? Refuse(
                big,
                PackedFaultKind.NeedsName,
                "a BigInteger has no width of its own; say which it takes, "
                    + "as with [PackedAs(\"uint256\")] or, for a list, [PackedAs(\"uint256[]\")]"),
        BooleanType boolean => new(boolean, "bool", PackedShape.Fixed(1)),
        StringType text => new(text, "string", PackedShape.Variable),
        FixedBytesType bytes => Bytes(bytes, bytes.Length, wanted),
        ListType { IsBytes: true } bytes when wanted?.Contains("[") != true =>
            bytes.Length is { } length ? Bytes(bytes, length, wanted) : new(bytes, "bytes", PackedShape.Variable),
        ListType { Shape: not ListShape.Map } list => Array(list, Of(list.Element, wanted?.Split('[')[0]), isNamed: wanted is not null),
        NestedType nested when nested.Layouts.Has(Layouts.Packed) => new(nested, "packed", nested.PackedShape),
        CodecType codec => new(codec, "codec", codec.PackedShape),
        ConvertedType converted => Converted(converted, Of(converted.Wire, wanted)),
        HostedType hosted => Hosted(hosted, PackedLayout.Of(hosted.Model)),
        RegisteredType registered => new(registered, "packed", PackedShape.Open),
        var other => Refuse(other, PackedFaultKind.Unsupported, ""),
    };

    private static PackedForm Array(ListType list, PackedForm element, bool isNamed) => element switch
    {
        { Fault: not null } => element,
        { Written.Type: CodecType, Shape: { Kind: not PackedKind.Open, Size: not ElementSize } } =>
            Refuse(
                list,
                PackedFaultKind.Element,
                $"a codec for the elements must write all {ElementSize} bytes of each; give it that FixedSize"),
        { Written.Type: ListType or StringType or NestedType or HostedType or RegisteredType } or { Shape.Size: > ElementSize } =>
            Refuse(
                list,
                PackedFaultKind.Element,
                "Solidity packs only arrays of numbers, bools, addresses and bytes1 to bytes32; give the whole member a [WireCodec]"),
        { Written.Type: FixedBytesType { Length: AddressSize } } when !isNamed =>
            Refuse(
                list,
                PackedFaultKind.NeedsName,
                $"in an array an address is padded on the left and a bytes20 on the right; "
                    + $"say which with [PackedAs(\"address[{list.Length}]\")] or [PackedAs(\"bytes20[{list.Length}]\")]"),
        _ => new(list, $"{element.Name}[{list.Length}]", ShapeOf(list)) { Element = element },
    };

    private static PackedShape ShapeOf(ListType list) =>
        list.Length is { } length ? PackedShape.Fixed(CanonicalShapes.Saturated((long)length * ElementSize)) : PackedShape.Variable;

    private static PackedForm Converted(ConvertedType type, PackedForm wire) =>
        wire.Fault is not null ? wire
        : wire.Shape.Kind == PackedKind.EncodeOnly ? Refuse(type, PackedFaultKind.Unsupported, "")
        : new(type, wire.Name, wire.Shape) { Wire = wire };

    private static PackedForm Hosted(HostedType type, PackedLayout layout)
    {
        var forms = layout.Slots.Select(slot => slot.Form).ToList();
        if (forms.FirstOrDefault(form => form.Fault is { Kind: PackedFaultKind.Unsupported or PackedFaultKind.Element }) is { } faulty)
        {
            return faulty;
        }

        bool needsAttributes = forms.Any(form => form.Fault is not null || form.Shape.Kind == PackedKind.EncodeOnly)
            || forms.Count(form => form.Shape.Kind == PackedKind.Variable) > 1;
        return needsAttributes
            ? Refuse(
                type,
                PackedFaultKind.Element,
                "a tuple has no place for the [PackedAs] or EncodeOnly that its elements need; make it a marked record")
            : new(type, "packed", layout.Shape);
    }

    private static PackedForm Bytes(WireType type, int length, string? wanted) =>
        new(type, length == AddressSize && wanted == "address" ? wanted : $"bytes{length}", PackedShape.Fixed(length));

    private static PackedForm? Integer(WireType type, string? wanted) =>
        wanted is not null && IntegerName.Match(Normal(wanted)) is { Success: true } match
        && int.Parse(match.Groups["bits"].Value, CultureInfo.InvariantCulture) is <= 256 and var bits && bits % 8 == 0
            ? Integer(type, bits, isSigned: wanted[0] == 'i')
            : null;

    private static PackedForm Integer(WireType type, int bits, bool isSigned) =>
        new(type, $"{(isSigned ? "int" : "uint")}{bits}", PackedShape.Fixed(bits / 8));

    /// <summary>Solidity's <c>uint</c> and <c>int</c> are short for 256 bits.</summary>
    private static string Normal(string name) => Regex.Replace(name, @"\Au?int(?=\[|\z)", "${0}256");

    private static string Expected(PackedForm form)
    {
        if (form.Written.Type is NestedType or CodecType or HostedType or RegisteredType)
        {
            return "its type's own declaration or codec decides its bytes; remove the attribute";
        }

        string suffix = form.Written is { Element: not null, Type: ListType list } ? $"[{list.Length}]" : "";
        return (form.Written.Element ?? form).Written switch
        {
            { Type: IntegerType or EnumType or BigIntegerType } =>
                $"it can be uint8{suffix} to uint256{suffix} or int8{suffix} to int256{suffix}, in steps of 8 bits; name one of those",
            { Shape.Size: AddressSize } => $"it can be address{suffix} or bytes20{suffix}; name one of those",
            _ => $"it is {form.Name}; name that, or remove the attribute",
        };
    }

    private static PackedForm Refuse(WireType type, PackedFaultKind kind, string why) =>
        new(type, "", PackedShape.Open) { Fault = new PackedFault(kind, why) };
}

/// <param name="Why">What is wrong and what to do.</param>
internal sealed record PackedFault(PackedFaultKind Kind, string Why);

internal enum PackedFaultKind
{
    /// <summary>The form's type has no packed form at all.</summary>
    Unsupported,

    /// <summary>An array's elements are of a kind that Solidity does not pack.</summary>
    Element,

    /// <summary>The C# type could be several of Solidity's.</summary>
    NeedsName,

    /// <summary>[PackedAs] names what the C# type cannot be.</summary>
    WrongName,
}
