using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>The share of a file of a layout that writes counts and flags, such as Postcard.</summary>
/// <param name="table">The layout for people.</param>
internal sealed class CountedEmitter(TypeContext type, CountedCodecs codecs, IEnumerable<string> table) : ILayoutEmitter
{
    public IEnumerable<string> Table => table;

    public IEnumerable<string> Interfaces => [$"{Syntax.Runtime}.I{codecs.Layout}<{type.Name}>"];

    public IEnumerable<string> Recorded => [];

    public void Emit(CodeWriter code)
    {
        Passes(type, codecs, code);
        if (!type.Model.IsBroken)
        {
            LoopEmitter.OfOwnType(code, type.Model, codecs.Layout);
        }
    }

    /// <summary>Implements the layout's interface for a type, in its own part or in a class that hosts it.</summary>
    public static void Passes(TypeContext type, CountedCodecs codecs, CodeWriter code)
    {
        var model = type.Model;
        var layout = codecs.Layout;
        string contract = $"{Syntax.Runtime}.I{layout}<{type.Name}>";
        var parts = model.IsBroken ? [] : PartsOf(model, codecs);
        ulong? tag = model.Header.TagIn(layout);
        int tagSize = tag is null ? 0 : codecs.SizeOfTag(tag.Value);

        var passes = new PassEmitter(type, layout, contract, code, parts);
        passes.Encode(tag, index => parts[index].Write(type.Get(model.Members[index])), []);
        passes.Decode(tag, index => parts[index].Read(), []);
        passes.SizeOf(tagSize, model.Members.Select((member, index) => parts[index].SizeOf(type.Get(member))));
        if (model.IsBroken)
        {
            return;
        }

        // A recursive type could not ask its members without asking itself. Like a union, it takes at least a tag, a count or a flag.
        string minSize = model.IsUnion || model.IsRecursive ? $"{codecs.SizeOfTag(0)}" : MinSize(layout, tagSize, parts);
        code.Gap().Line($"static int {contract}.MinSize => {minSize};");
        codecs.EmitShortcuts(type, parts, code);
        OrderEmitter.Emit(code, type, layout, [.. parts.Select(part => part.Codec)]);
    }

    private static List<MemberCodec> PartsOf(TypeModel model, CountedCodecs codecs) => model.IsUnion
        ? [.. model.Variants.Select(variant =>
            variant.Hosted is { } hosted ? codecs.Host(hosted, variant.SimpleName) : new(variant.Name, variant.Name))]
        : [.. model.Members.Select(member => codecs.For(member.Type, Syntax.Pascal(member.Name)))];

    private static string MinSize(Layouts layout, int tagSize, List<MemberCodec> members)
    {
        string sum = Syntax.Number(CanonicalShapes.Saturated(tagSize + members.Sum(member => (long)(member.MinSize ?? 0))));
        foreach (var member in members.Where(member => member.MinSize is null))
        {
            sum = $"{Syntax.Runtime}.{layout}Sizer.AddMinSize{member.Arguments}({sum})";
        }

        return sum;
    }
}
