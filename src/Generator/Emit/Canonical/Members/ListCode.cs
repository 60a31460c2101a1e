using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

/// <summary>A list of anything but bytes: with a count word, or with a [WireLength].</summary>
internal sealed class ListCode(ListType list, MemberCode element, string hint, HelperClass helpers) : BuiltInCode(list, Declare(list, element, $"{hint}Codec", helpers))
{
    public override bool IsViewedAsValue => false;

    public override string WriteInPart(int offset, int size, string value) => list.Length is null ? $"part.WriteCount({offset}, {Codec}.Count({value}))" : base.WriteInPart(offset, size, value);

    public override ViewItem View(string at, bool isMutable)
    {
        var item = element.View("element", isMutable);
        string extent = list.Length is { } length ? $"{length}" : $"static element => element.MeasureWhole{element.BothArguments}()";
        string? write = isMutable && element.IsViewedAsValue ? element.Overwrite("element", "item") : null;
        string view = $"{Syntax.Views}.{(write is null ? "" : "Mutable")}ListView<{item.Type}>";
        return new ViewItem(view, $"new {view}({at}.Elements{element.BothArguments}({extent}), static element => {item.Expression}{(write is null ? "" : $", static (element, item) => {write}")})");
    }

    private static string Declare(ListType list, MemberCode element, string preferred, HelperClass helpers)
    {
        string arguments = $"{list.Name}, {CodecArguments.Of(list)}, {element.Type}, {element.Codec}";
        if (list.Length is { } length)
        {
            return helpers.Alias(preferred, $"{Syntax.Codecs}.CanonicalFixedLengthList<{arguments}, {CodecArguments.Length(length, helpers)}>");
        }

        string codec = $"{Syntax.Codecs}.CanonicalList<{arguments}>";
        if (list.Element is not NestedType { IsReference: true })
        {
            return helpers.Alias(preferred, codec);
        }

        string reading = $"({Syntax.ReadOnlyBytes} part, ref {CanonicalContext.Reader} reader)";
        string[] loops =
        [
            $"long SizeOfDynamic({list.Name} value, {CanonicalContext.Sizer} sizer) => SizeOfElements(value, sizer)",
            $"void EncodeDynamic({list.Name} value, ref {CanonicalContext.Writer} writer) => EncodeElements(value, ref writer)",
            $"new {list.Name} Decode{reading} => DecodeElements(part, ref reader)",
            $"new void Skip{reading} => SkipElements(part, ref reader)",
        ];
        return helpers.Declare(preferred, $"{preferred} {codec}", (code, name) =>
        {
            using (code.Line("// Named again here, each loop is compiled for this element type and not shared with all classes.").Block($"public abstract class {name} : {codec}"))
            {
                foreach (string loop in loops)
                {
                    code.Gap().Line(Syntax.NeverInline).Line($"public static {loop};");
                }
            }
        });
    }
}
