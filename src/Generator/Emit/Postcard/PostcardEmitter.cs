using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Postcard;

/// <summary>The Postcard layout's share of a file.</summary>
internal sealed class PostcardEmitter(TypeContext type) : ILayoutEmitter
{
    private const string Sizer = $"{Syntax.Runtime}.PostcardSizer";
    private const string Order = $"{Syntax.Codecs}.PostcardOrder";

    private readonly TypeModel _model = type.Model;
    private readonly string _interface = $"{Syntax.Runtime}.IPostcard<{type.Name}>";

    public IEnumerable<string> Table => PostcardLayout.Lines(_model);

    public IEnumerable<string> Interfaces => [_interface];

    public IEnumerable<string> Recorded => [];

    public void Emit(CodeWriter code)
    {
        var codecs = new PostcardCodecs(type.Helpers);
        List<(MemberModel Member, MemberCodec Codec)> members = _model.IsUnion ? [] : [.. _model.Members.Select(member => (member, codecs.For(member.Type, Syntax.Pascal(member.Name))))];
        ulong? tag = PostcardLayout.TagOf(_model.Header);

        // The default of one byte holds for a union, and for a recursive type, which could not ask its members without asking itself.
        if (_model is { IsUnion: false, IsRecursive: false, IsBroken: false })
        {
            code.Gap().Line($"static int {_interface}.MinSize => {members.Aggregate(tag is null ? "0" : "1", (sum, each) => $"{Sizer}.AddMinSize{each.Codec.Arguments}({sum})")};");
        }

        var passes = new PassEmitter(type, Layouts.Postcard, _interface, code);
        passes.SizeOf(0, [.. tag is null ? Array.Empty<string>() : [$"{Sizer}.SizeOfVarint({tag})"], .. members.Select(each => each.Codec.SizeOf(type.Get(each.Member)))]);
        passes.Encode(tag, members.Select(each => each.Codec.Write(type.Get(each.Member))));
        passes.Decode(tag, index => members[index].Codec.Read(), []);
        if (!_model.IsBroken)
        {
            Compare(code, members);
        }
    }

    /// <summary>The order of a map's keys, which Rust derives: by variant, then member by member.</summary>
    private void Compare(CodeWriter code, List<(MemberModel Member, MemberCodec Codec)> members)
    {
        using (code.Gap().Block($"static int {_interface}.Compare(in {type.Name} value, in {type.Name} other)"))
        {
            if (_model.IsUnion)
            {
                string tagOf = type.Helpers.Declare("TagOf", "tag of", TagOf);
                code.Line($"if ({tagOf}(value) != {tagOf}(other)) return {tagOf}(value).CompareTo({tagOf}(other));");
                PassEmitter.ByType(code, _model, (variant, local) => $"return {Order}.Compare({local}, ({variant.Name})other);");
                return;
            }

            code.Line("int order = 0;");
            code.Lines(members.Select(each => $"if (order == 0) order = {(each.Codec.IsOwn ? Order : each.Codec.Codec)}.Compare({type.Get(each.Member)}, {type.Get(each.Member, "other")});"));
            code.Line("return order;");
        }
    }

    private void TagOf(CodeWriter code, string name)
    {
        using (code.Block($"public static uint {name}({type.Name} value)"))
        {
            PassEmitter.ByType(code, _model, (variant, _) => $"return {variant.Tag};");
        }
    }
}
