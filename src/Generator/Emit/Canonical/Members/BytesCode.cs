using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

/// <summary>Any list of bytes: with a length word, or with a [WireLength].</summary>
internal sealed class BytesCode(ListType bytes, string hint, HelperClass helpers)
    : BuiltInCode(bytes, helpers.Alias($"{hint}Codec", CodecOf(bytes, helpers)))
{
    public override bool IsByteString => bytes.Length is null;

    public override bool IsViewedAsValue => false;

    public override string WriteInPart(int offset, int size, string value) =>
        IsByteString ? $"part.WriteCount({offset}, {Codec}.Count({value}))" : base.WriteInPart(offset, size, value);

    public override string PeekBytes(int offset) => IsByteString ? $"reader.PeekBytes(part, {offset})" : $"part.Slice({offset}, {bytes.Length})";

    public override ViewItem View(string at, bool isMutable)
    {
        string note = isMutable && bytes.Key is null ? " It can be set to bytes of the same length." : "";
        return new(Syntax.ReadOnlyBytes, $"{at}.ReadBytes({bytes.Length})", note);
    }

    public override string? Overwrite(string at, string value) =>
        bytes.Key is null ? $"{at}.WriteBytes({value}{(IsByteString ? "" : $", {bytes.Length}")})" : null;

    private static string CodecOf(ListType bytes, HelperClass helpers)
    {
        string shape = CodecArguments.Of(bytes, helpers, Layouts.Canonical, key => For(key, "", helpers).Codec);
        return bytes.Length is { } length
            ? $"{Syntax.Codecs}.CanonicalFixedLengthBytes<{bytes.Name}, {shape}, {CodecArguments.Length(length, helpers)}>"
            : $"{Syntax.Codecs}.CanonicalBytes<{bytes.Name}, {shape}>";
    }
}
