using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Analyzers.Lock;

/// <summary>The packed entries, which add offsets, and the Solidity types that widths and alignment follow from.</summary>
internal sealed class PackedSource() : LayoutSource(Layouts.Packed)
{
    protected override IEnumerable<LockLine> Complete(INamedTypeSymbol type, IReadOnlyList<MemberModel> members, IReadOnlyList<LockLine> lines) =>
        PackedLayout.Of(type.Header(), members, type.IsEncodeOnly()).Slots.Select(slot => lines[slot.Index] with
        {
            Layout = Words(slot.Form, lines[slot.Index].Layout),
            Place = new Place(slot.Offset, slot.Size),
        });

    // A number's C# type does not shape its bytes, where an enum's values and a codec do.
    private static string Words(PackedForm form, string plain) => (form.Written.Element ?? form).Written.Type switch
    {
        IntegerType or BigIntegerType => form.Name,
        EnumType => $"{plain}, {form.Name}",
        FixedBytesType when form.Written.Element is not null => $"{plain}, {form.Name}",
        _ => plain,
    };
}
