using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>
/// The three passes of a layout in which a tag and the members simply follow one another: encode, decode and measure.
/// The layout gives the code for each member. A union only finds its variant, whose bytes include its tag.
/// </summary>
/// <param name="encoder">The interface that has SizeOf and Encode.</param>
/// <param name="variants">For a union, the codec of each variant.</param>
internal sealed class PassEmitter(TypeContext type, Layouts layout, string encoder, CodeWriter code, IReadOnlyList<MemberCodec> variants)
{
    private const string GiveUp = "return default!;";

    private readonly TypeModel _model = type.Model;
    private readonly Frames _frames = new(type, layout);
    private readonly bool _guardsDepth = type.Model.GuardsDepth(layout);

    /// <param name="write">The statement that writes the member with an index.</param>
    /// <param name="checks">Statements that come before the members.</param>
    public void Encode(ulong? tag, Func<int, string> write, IEnumerable<string> checks) => Pass(
        $"static void {encoder}.Encode(in {type.Name} value, ref {Syntax.Runtime}.{layout}Writer writer)",
        () => VariantSwitch.Emit(code, _model, (variant, local) => $"{CodecOf(variant).Write(local)}; return;"),
        () =>
        {
            type.Check(code);
            LineIf(_guardsDepth, "writer.Enter();");
            LineIf(tag is not null, $"writer.WriteTag({tag});");
            code.Lines(checks.Select(check => check + ";"));
            string[] parameters = [$"in {type.Name} value", $"ref {Syntax.Runtime}.{layout}Writer writer"];
            code.Lines(_model.Members.Select((member, index) => _frames.Place(member, write(index), "Write", "void", parameters) + ";"));
            LineIf(_guardsDepth, "writer.Leave();");
        });

    /// <param name="read">The expression that reads the member with an index.</param>
    /// <param name="checks">Statements that come before all else.</param>
    public void Decode(ulong? tag, Func<int, string> read, IEnumerable<string> checks) => Pass(
        $"static {type.Name} {Syntax.Runtime}.I{layout}<{type.Name}>.Decode(ref {Syntax.Runtime}.{layout}Reader reader)",
        ByTag,
        () =>
        {
            var locals = type.Locals();
            code.Lines(checks.Select(check => check + ";"));
            LineIf(_model.Hooks.Any(hook => !hook.IsRepair), "int offset = reader.Position;");
            LineIf(_guardsDepth, $"if (!reader.Enter()) {GiveUp}");
            LineIf(tag is not null, $"if (!reader.ExpectTag({tag})) {GiveUp}");
            for (int i = 0; i < _model.Members.Count; i++)
            {
                var member = _model.Members[i];
                string value = _frames.Place(member, read(i), "Read", member.Type.Name, $"ref {Syntax.Runtime}.{layout}Reader reader");
                code.Line($"{member.Type.Name} {locals[member.Name]} = {value};");
                code.Line($"if (reader.FailedIn({Syntax.Literal(member.Name)})) {GiveUp}");
            }

            CheckEmitter.Hooks(
                code,
                _model,
                argument => CheckEmitter.Argument(type, argument, locals[argument.Member]),
                call => $"if (reader.Refuses(offset, {call})) {GiveUp}");
            LineIf(_guardsDepth, "reader.Leave();");
            code.Line($"return {type.Construct(member => locals[member.Name])};");
        });

    /// <inheritdoc cref="SizeEmitter.Body"/>
    public void SizeOf(int constant, IEnumerable<string> terms) => Pass(
        $"static long {encoder}.SizeOf(in {type.Name} value, {Syntax.Runtime}.{layout}Sizer sizer)",
        () => VariantSwitch.Emit(code, _model, (variant, local) => $"return {CodecOf(variant).SizeOf(local)};"),
        () => SizeEmitter.Body(code, type, _guardsDepth, constant, terms));

    private MemberCodec CodecOf(VariantModel variant) => variants.First(codec => codec.Type == variant.Name);

    private void LineIf(bool condition, string line) => code.Lines(condition ? [line] : []);

    private void ByTag()
    {
        using (code.Block("switch (reader.PeekTag())"))
        {
            code.Lines(_model.Variants.Select(variant => $"case {variant.Tag}: return {CodecOf(variant).Read()};"));
            code.Line($"default: reader.FailUnknownTag({Syntax.Literal(_model.Scope.DisplayName)}); {GiveUp}");
        }
    }

    private void Pass(string signature, Action ofUnion, Action ofMembers)
    {
        if (_model.IsBroken)
        {
            code.Gap().Line($"{signature} => {type.ThrowBroken};");
            return;
        }

        using (code.Gap().Line(_frames.Attribute).Block(signature))
        {
            (_model.IsUnion ? ofUnion : ofMembers)();
        }
    }
}
