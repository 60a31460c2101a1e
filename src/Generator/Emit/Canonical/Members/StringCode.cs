using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

internal sealed class StringCode(StringType text) : ScalarCode(text, $"{Syntax.Codecs}.CanonicalString")
{
    public override bool IsViewedAsValue => false;

    public override string WriteInPart(int offset, int size, string value) => $"part.WriteCount({offset}, {Codec}.Count({value}))";

    public override ViewItem View(string at, bool isMutable) => new(Syntax.ReadOnlyBytes, $"{at}.ReadUtf8()", " It is valid UTF-8.");
}
