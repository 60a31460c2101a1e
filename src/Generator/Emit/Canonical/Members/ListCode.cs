using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

/// <summary>A list of anything but bytes: with a count word, or with a [WireLength].</summary>
internal sealed class ListCode(ListType list, MemberCode element, string hint, HelperClass helpers)
    : BuiltInCode(list, helpers.Alias($"{hint}Codec", CodecOf(list, element, hint, helpers)))
{
    public override bool IsViewedAsValue => false;

    public override string WriteInPart(int offset, int size, string value) =>
        list.Length is null ? $"part.WriteCount({offset}, {Codec}.Count({value}))" : base.WriteInPart(offset, size, value);

    public override ViewItem View(string at, bool isMutable)
    {
        // Overwriting a key could break the order.
        isMutable &= list.Key is null;
        var item = element.View("element", isMutable);
        string extent = list.Length is { } length ? $"{length}" : $"static element => element.MeasureWhole{element.BothArguments}()";
        List<string> arguments = [$"{at}.Elements{element.BothArguments}({extent})", $"static element => {item.Expression}"];
        string? write = isMutable && element.IsViewedAsValue ? element.Overwrite("element", "item") : null;
        if (write is not null)
        {
            arguments.Add($"static (element, item) => {write}");
        }

        string view = $"{Syntax.Views}.{(write is null ? "" : "Mutable")}ListView<{item.Type}>";
        return new ViewItem(view, $"new {view}({Syntax.List(arguments)})");
    }

    private static string CodecOf(ListType list, MemberCode element, string hint, HelperClass helpers)
    {
        string shape = CodecArguments.Of(list, helpers, Layouts.Canonical, key => For(key, hint + "Key", helpers).Codec);
        string arguments = $"{list.Name}, {shape}, {element.Type}, {element.WithLoops(hint, helpers)}";
        return list.Length is { } length
            ? $"{Syntax.Codecs}.CanonicalFixedLengthList<{arguments}, {CodecArguments.Length(length, helpers)}>"
            : $"{Syntax.Codecs}.CanonicalList<{arguments}>";
    }
}
