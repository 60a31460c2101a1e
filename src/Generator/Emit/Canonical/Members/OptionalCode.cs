using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

internal sealed class OptionalCode(OptionalType optional, MemberCode inner, string hint, HelperClass helpers)
    : BuiltInCode(optional, helpers.Alias($"{hint}Codec", $"{Syntax.Codecs}.CanonicalOptional<{optional.Name}, {CodecArguments.Of(optional)}, {inner.Type}, {inner.Codec}>"))
{
    public override bool IsViewedAsValue => inner.IsViewedAsValue;

    public override ViewItem View(string at, bool isMutable)
    {
        if (IsViewedAsValue)
        {
            return base.View(at, isMutable);
        }

        var item = inner.View("present", isMutable);
        string view = $"{Syntax.Views}.OptionalView<{item.Type}>";
        return new ViewItem(view, $"new {view}({at}, static present => {item.Expression})");
    }
}
