using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Layout;

/// <summary>Which types each layout can write.</summary>
internal static class LayoutSupport
{
    /// <summary>The outermost part of a member's type that has no form in a layout, or null if all of it has one.</summary>
    public static WireType? FindUnsupported(MemberModel member, Layouts layout) => layout switch
    {
        Layouts.Packed => PackedForm.Of(member) is { Fault.Kind: PackedFaultKind.Unsupported } form ? form.Type : null,
        Layouts.Postcard => FindUnsupported(member.Type, layout, PostcardLayout.Has),
        Layouts.Sway => FindUnsupported(member.Type, layout, SwayLayout.Has),
        _ => FindUnsupported(member.Type, layout, CanonicalShapes.Has),
    };

    /// <summary>A value of an enum within a type that is no variant's number, and so has no bytes. Null if there is none.</summary>
    public static string? FindEnumValueAbove(ulong max, WireType type, Layouts layout)
    {
        var wide =
            from values in type.Flatten(layout).OfType<EnumType>()
            where !values.IsFlags
            from bits in values.Values
            where bits > max
            select values.Underlying.IsSigned ? Text.Syntax.Number((long)bits) : $"{bits}";
        return wide.FirstOrDefault();
    }

    /// <param name="hasScalar">Whether the layout has a type that is built from no others.</param>
    private static WireType? FindUnsupported(WireType type, Layouts layout, Func<WireType, bool> hasScalar) =>
        type.Flatten(layout).FirstOrDefault(part => part switch
        {
            NestedType nested => !nested.Layouts.Has(layout),
            StandInType or HostedType or ListType or MapType or OptionalType => false,
            _ => !hasScalar(part),
        });
}
