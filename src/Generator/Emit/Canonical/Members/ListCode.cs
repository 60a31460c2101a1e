using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

/// <summary>A list of anything but bytes: with a count word, or with a [WireLength].</summary>
internal sealed class ListCode(ListType list, MemberCode element, string hint, Helpers helpers) : BuiltInCode(list, helpers.Alias($"{hint}Codec", CodecOf(list, element, helpers)))
{
    private const string Elements = $"scoped ref {Syntax.Views}.ElementCursor elements";

    public override bool IsViewedAsValue => false;

    public override string WriteInPart(int offset, int size, string value) => list.Length is null ? $"part.WriteCount({offset}, {Codec}.Count({value}))" : base.WriteInPart(offset, size, value);

    public override ViewItem View(string at, bool isMutable)
    {
        string next = $"elements.Next{element.BothArguments}()";
        var item = element.View(next, isMutable);
        string arguments = $"{at}.Elements{element.BothArguments}({list.Length}), static ({Elements}) => {item.Expression}";
        string? write = isMutable && element.IsViewedAsValue ? element.Overwrite(next, "item") : null;
        string view = $"{Syntax.Views}.{(write is null ? "" : "Mutable")}ListView<{item.Type}>";
        return new ViewItem(view, $"new {view}({arguments}{(write is null ? "" : $", static ({Elements}, {item.Type} item) => {write}")})");
    }

    private static string CodecOf(ListType list, MemberCode element, Helpers helpers)
    {
        string arguments = $"{list.Name}, {Shapes.Of(list)}, {element.Type}, {element.Codec}";
        return list.Length is { } length ? $"{Syntax.Codecs}.FixedLengthListCodec<{arguments}, {Shapes.Length(length, helpers)}>" : $"{Syntax.Codecs}.ListCodec<{arguments}>";
    }
}
