using FuelCodegen.Generator.Emit.Packed;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>The one place that knows which code serves each sequential layout.</summary>
internal static class SequentialLayouts
{
    public static ILayoutEmitter EmitterFor(TypeContext type, Layouts layout) => layout switch
    {
        Layouts.Packed => new PackedEmitter(type),
        Layouts.Sway => new CountedEmitter(type, Counted(layout, type.Helpers), SwayLayout.Lines(type.Model)),
        _ => new CountedEmitter(type, Counted(layout, type.Helpers), PostcardLayout.Lines(type.Model)),
    };

    /// <summary>The codec of a value that is no member, and so has no attributes.</summary>
    public static MemberCodec CodecOf(WireType type, Layouts layout, string hint, HelperClass helpers) => layout == Layouts.Packed
        ? new PackedCodecs(helpers).For(PackedForm.Of(new MemberModel(hint, type, Setter.None, IsForbidden: false)), hint)
        : Counted(layout, helpers).For(type, hint);

    private static CountedCodecs Counted(Layouts layout, HelperClass helpers) => layout switch
    {
        Layouts.Postcard => new PostcardCodecs(helpers),
        Layouts.Sway => new SwayCodecs(helpers),
        _ => throw new ArgumentOutOfRangeException(nameof(layout)),
    };
}
