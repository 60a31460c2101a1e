using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>
/// The three passes of a layout in which a tag and the members simply follow one another: measure, encode and decode.
/// The layout gives the code for each member. A union only finds its variant, whose bytes include its tag.
/// </summary>
/// <param name="encoder">The interface that has SizeOf and Encode.</param>
internal sealed class PassEmitter(TypeContext type, Layouts layout, string encoder, CodeWriter code)
{
    private const string GiveUp = "return default!;";

    private readonly TypeModel _model = type.Model;
    private readonly bool _guardsDepth = type.Model.GuardsDepth(layout);

    /// <summary>Writes a switch on the variant that <c>value</c> is.</summary>
    /// <param name="action">The statements for a variant, given the local that holds it.</param>
    public static void ByType(CodeWriter code, TypeModel union, Func<VariantModel, string, string> action)
    {
        var names = new NameScope(["_", "value", "writer", "sizer", "other"]);
        using (code.Block("switch (value)"))
        {
            foreach (var variant in union.Variants.OrderByDescending(variant => variant.Depth))
            {
                string local = names.Fresh(Syntax.Camel(variant.SimpleName));
                code.Line($"case {variant.Name} {local}: {action(variant, local)}");
            }

            code.Line($"default: {CheckEmitter.UnknownSubclass(union)};");
        }
    }

    /// <param name="constant">The bytes that every value has.</param>
    /// <param name="terms">The sizes to add to that.</param>
    public void SizeOf(int constant, IEnumerable<string> terms) => Pass(
        $"static long {encoder}.SizeOf(in {type.Name} value, {Syntax.Runtime}.{layout}Sizer sizer)",
        () => ByType(code, _model, (_, local) => $"return sizer.SizeOf({local});"),
        () =>
        {
            type.Check(code);
            code.Lines(_guardsDepth ? ["sizer = sizer.Deeper();"] : []);
            code.Line($"long size = {constant};").Lines(terms.Select(term => $"size += {term};")).Line("return size;");
        });

    public void Encode(ulong? tag, IEnumerable<string> writes) => Pass(
        $"static void {encoder}.Encode(in {type.Name} value, ref {Syntax.Runtime}.{layout}Writer writer)",
        () => ByType(code, _model, (_, local) => $"writer.Write({local}); return;"),
        () =>
        {
            type.Check(code);
            code.Lines(_guardsDepth ? ["writer.Enter();"] : []);
            code.Lines(tag is null ? [] : [$"writer.WriteTag({tag});"]).Lines(writes.Select(write => write + ";"));
            code.Lines(_guardsDepth ? ["writer.Leave();"] : []);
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
            code.Lines(_model.Hooks.Any(hook => !hook.IsRepair) ? ["int offset = reader.Position;"] : []);
            code.Lines(_guardsDepth ? [$"if (!reader.Enter()) {GiveUp}"] : []);
            code.Lines(tag is null ? [] : [$"if (!reader.ExpectTag({tag})) {GiveUp}"]);
            for (int i = 0; i < _model.Members.Count; i++)
            {
                var member = _model.Members[i];
                code.Line($"{member.Type.Name} {locals[member.Name]} = {read(i)};").Line($"if (reader.FailedIn({Syntax.Literal(member.Name)})) {GiveUp}");
            }

            CheckEmitter.Hooks(code, _model, argument => CheckEmitter.Argument(_model, argument, locals[argument.Member]), call => $"if (reader.Refuses(offset, {call})) {GiveUp}");
            code.Lines(_guardsDepth ? ["reader.Leave();"] : []).Line($"return {type.Construct(member => locals[member.Name])};");
        });

    private void ByTag()
    {
        using (code.Block("switch (reader.PeekTag())"))
        {
            code.Lines(_model.Variants.Select(variant => $"case {variant.Tag}: return reader.Read<{variant.Name}>();"));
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

        // A struct of plain values is straight-line code, which is worth inlining into its owner's.
        bool isSmall = _model.Form.IsValueType && _model.Members.All(member => member.Type.For(layout) is IntegerType or BooleanType or FixedBytesType);
        using (code.Gap().Lines(isSmall ? [Syntax.Inline] : []).Block(signature))
        {
            (_model.IsUnion ? ofUnion : ofMembers)();
        }
    }
}
