using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>The passes that read a record, class or struct: measure, decode, validate and skip.</summary>
internal sealed class DecoderEmitter(CanonicalContext context, CodeWriter code)
{
    private static readonly string[] Parameters = [$"{Syntax.ReadOnlyBytes} part", $"ref {CanonicalContext.Reader} reader"];

    private readonly Dictionary<string, string> _locals = context.Type.Locals();

    public void EmitDecode() =>
        Pass(context.Type.Name, "Decode", "return default!;", Decode, context.Type.Construct(member => _locals[member.Name]));

    public void EmitRest()
    {
        if (context.Layout.Shape.StaticSize is null)
        {
            Pass("int", "MeasureStatic", "return 0;", Measure, result: "size");
        }

        Pass("void", "Validate", "return;", Validate);
        if (context.Layout.Shape.HasDynamic)
        {
            Pass("void", "Skip", "return;", Skip);
        }

        if (context.Layout.Shape is { StaticSize: { } size, HasDynamic: true } && context.DynamicSlots.All(slot => context[slot].IsByteString))
        {
            string sizes = string.Concat(context.DynamicSlots.Select(slot => $".PlusBytes(part, {slot.OffsetInRun})"));
            code.Gap().Line(Syntax.Inline).Line($"{context.PeekSize} => part.Length < {size} ? {CanonicalContext.Size}.Unknown : new {CanonicalContext.Size}({size}){sizes};");
        }
    }

    private static string Name(Slot slot) => Syntax.Literal(slot.Member.Name);

    private void Pass(string returns, string name, string giveUp, Action<string> body, string? result = null)
    {
        using (code.Gap().Lines(Inlining(name)).Block(context.Reading(returns, name)))
        {
            code.Lines(context.GuardsDepth ? [$"if (!reader.Enter(part)) {giveUp}"] : []);
            body(giveUp);
            code.Lines(context.GuardsDepth ? ["reader.Leave();"] : []);
            code.Lines(result is null ? [] : [$"return {result};"]);
        }
    }

    private string[] Inlining(string pass) => pass is "Decode" or "MeasureStatic" ? [context.Frames.Attribute] : [];

    private void Measure(string giveUp)
    {
        // A wrong tag is the cause of whatever else would go wrong, so it is looked at first.
        foreach (var word in context.Layout.Header)
        {
            code.Line($"if (!reader.Require(part, {word.Offset + CanonicalShapes.Word}) || !{Expect(word)}) {giveUp}");
        }

        bool isFirst = true;
        foreach (var run in context.Layout.Runs)
        {
            code.Lines(isFirst ? [$"int size = {run.Size};"] : run.Size > 0 ? [$"size += {run.Size};"] : []);
            if (run.Variable is { } slot)
            {
                code.Line($"size += {context[slot].Measure("size")};").Line($"if (reader.FailedIn({Name(slot)})) {giveUp}");
            }

            isFirst = false;
        }
    }

    private static string Expect(HeaderWord word) => $"reader.Expect{(word.IsTag ? "Tag" : "Prefix")}(part, {word.Offset}, {word.Value})";

    /// <summary>Writes what comes before the members, and returns the expression for where the value starts.</summary>
    private string Start()
    {
        if (context.Layout.Shape.StaticSize is > 0 and var size)
        {
            code.Line($"part = part.Slice(0, {size});");
        }

        if (context.Model.Hooks.Count == 0 || context.Layout.Runs.Count == 1)
        {
            return "part";
        }

        code.Line($"{Syntax.ReadOnlyBytes} value = part;");
        return "value";
    }

    private void Decode(string giveUp)
    {
        string start = Start();
        code.Lines(context.Layout.Header.Select(word => $"if (!{Expect(word)}) {giveUp}"));
        context.EachSlot(code, slot =>
        {
            string type = slot.Member.Type.Name;
            string read = context.Frames.Place(slot.Member, context[slot].Read(slot.OffsetInRun), "Read", type, Parameters);
            code.Line($"{type} {_locals[slot.Member.Name]} = {read};");
            code.Lines(context[slot].CanFail ? [$"if (reader.FailedIn({Name(slot)})) {giveUp}"] : []);
        });
        CheckEmitter.Hooks(code, context.Model, argument => CheckEmitter.Argument(context.Type, argument, _locals[argument.Member]), call => $"if (reader.Refuses({start}, {call})) {giveUp}");
    }

    private void Validate(string giveUp)
    {
        string start = Start();
        code.Lines(context.Layout.Header.Select(word => word.IsTag
            ? $"if (!reader.ValidateTag(part, {word.Offset}, {word.Value}, {Syntax.Literal(context.Model.Scope.SimpleName)})) {giveUp}"
            : $"if (!reader.ValidatePrefix(part, {word.Offset}, {word.Value})) {giveUp}"));

        var wanted = context.Model.Hooks.SelectMany(hook => hook.Arguments).ToLookup(argument => argument.Member);
        HashSet<string> inPlace = [];
        context.EachSlot(code, slot =>
        {
            string member = slot.Member.Name;
            if (wanted.Contains(member) && wanted[member].All(argument => argument.Passing == Passing.Span) && context[slot].PeekBytes(slot.OffsetInRun) is { } bytes)
            {
                inPlace.Add(member);
                code.Line($"{Syntax.ReadOnlyBytes} {_locals[member]} = {bytes};");
            }
            else if (wanted.Contains(member))
            {
                code.Line($"{slot.Member.Type.Name} {_locals[member]} = reader.Peek{context[slot].BothArguments}(part, {slot.OffsetInRun});");
            }

            code.Line($"if (!reader.Validate{context[slot].Arguments}(part, {slot.OffsetInRun}, {Name(slot)}{(slot.Member.IsMalleable ? ", malleable: true" : "")})) {giveUp}");
        });
        CheckEmitter.Hooks(
            code,
            context.Model,
            argument => inPlace.Contains(argument.Member) ? _locals[argument.Member] : CheckEmitter.Argument(context.Type, argument, _locals[argument.Member]),
            call => $"if (reader.Refuses({start}, {call})) {giveUp}");
    }

    private void Skip(string giveUp) => context.EachSlot(
        code,
        slot => code.Lines(slot.Shape.HasDynamic ? [$"{context[slot].Skip(slot.OffsetInRun)};"] : []),
        beforeMove: $"if (reader.Failed) {giveUp}",
        last: context.DynamicSlots.Last());
}
