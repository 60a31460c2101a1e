using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

internal sealed class IntegerCode(IntegerType integer) : ScalarCode(integer, $"{Syntax.Codecs}.CanonicalInteger<{integer.Name}>")
{
    public override bool CanFail => integer.Bits < 64;

    private string Writer => integer.Bits > 64 ? "WriteWide" : integer.IsSigned ? "WriteSigned" : "WriteWord";

    private string Reader => integer.Bits == 8 ? (integer.IsSigned ? "SByte" : "Byte") : $"{(integer.IsSigned ? "" : "U")}Int{integer.Bits}";

    public override string WriteInPart(int offset, int size, string value) => $"part.{Writer}({offset}, {value})";

    public override string Read(int offset) => $"reader.Read{Reader}(part, {offset})";

    public override ViewItem View(string at, bool isMutable) =>
        integer is { IsSigned: false, Bits: 64 } ? new(Type, $"{at}.ReadUInt64(0)") : base.View(at, isMutable);
}

internal sealed class BooleanCode(BooleanType boolean) : ScalarCode(boolean, $"{Syntax.Codecs}.CanonicalBoolean")
{
    public override string WriteInPart(int offset, int size, string value) => $"part.WriteWord({offset}, {value} ? 1UL : 0UL)";

    public override string Read(int offset) => $"reader.ReadBoolean(part, {offset})";
}

internal sealed class EnumCode(EnumType type, HelperClass helpers)
    : ScalarCode(type, helpers.Alias($"{type.SimpleName}Codec", $"{Syntax.Codecs}.CanonicalEnumValue<{type.Name}, {CodecArguments.Values(type, helpers)}>"));

internal sealed class FixedBytesCode(FixedBytesType bytes) : MemberCode(bytes, bytes.Name)
{
    public override bool CanFail => CanonicalShapes.PaddingOf(bytes) > 0;

    public override string WriteInPart(int offset, int size, string value) => $"part.WriteFixed({offset}, {value})";

    public override string Read(int offset) => $"reader.ReadFixed<{Type}>(part, {offset})";

    public override ViewItem View(string at, bool isMutable) => new(Type, $"{at}.ReadFixed<{Type}>()");
}
