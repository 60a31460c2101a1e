using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>The static and dynamic passes of a record, class or struct, and their sizes.</summary>
internal sealed class EncoderEmitter(CanonicalContext context, CodeWriter code)
{
    private const string WriterParameter = $"ref {CanonicalContext.Writer} writer";

    public void EmitPasses()
    {
        Pass("EncodeStatic", StaticPass);
        if (context.Layout.Shape.HasDynamic)
        {
            Pass("EncodeDynamic", DynamicPass);
        }
    }

    public void EmitRest()
    {
        WholePass();
        if (context.Layout.Shape.StaticSize is null)
        {
            Size("SizeOfStatic", context.Layout.Runs.Sum(run => run.Size), context.VariableSlots.Select(slot => context[slot].SizeOfStatic(Value(slot))));
        }

        if (context.Layout.Shape.HasDynamic)
        {
            Size("SizeOfDynamic", 0, context.DynamicSlots.Select(slot => context[slot].SizeOfDynamic(Value(slot))));
        }
    }

    private string Value(Slot slot) => context.Type.Get(slot.Member);

    private string Place(Slot slot, string write, string verb, string destination) =>
        context.Frames.Place(slot.Member, write, verb, "void", $"in {context.Type.Name} value", destination);

    private string WriteInPart(Slot slot)
    {
        // A count is one word, however much its content weighs.
        string write = context[slot].WriteInPart(slot.OffsetInRun, slot.Shape.StaticSize!.Value, Value(slot));
        return slot.ContentIsDynamic ? write : Place(slot, write, "WriteStatic", $"{Syntax.Runtime}.PartWriter part");
    }

    private void Size(string name, int constant, IEnumerable<string> terms)
    {
        using (code.Gap().Line(context.Frames.Attribute).Block(context.Sizing(name)))
        {
            SizeEmitter.Body(code, context.Type, context.GuardsDepth, constant, terms);
        }
    }

    private void Pass(string name, Action body)
    {
        code.Gap().Line(context.GuardsDepth ? Syntax.NeverInline : Syntax.Inline);
        using (code.Block(context.Writing(name)))
        {
            code.Lines(context.GuardsDepth ? ["writer.Enter();"] : []);
            body();
            code.Lines(context.GuardsDepth ? ["writer.Leave();"] : []);
        }
    }

    private void WholePass()
    {
        using (code.Gap().Line(context.Frames.Attribute).Block(context.Writing("EncodeWhole", passing: "")))
        {
            code.Line($"writer.WriteStatic{context.Self}(value);");
            code.Lines(context.Layout.Shape.HasDynamic ? [$"writer.WriteDynamic{context.Self}(value);"] : []);
        }
    }

    private void StaticPass()
    {
        context.Type.Check(code);
        // A user may have a type named var.
        string declaration = $"{Syntax.Runtime}.PartWriter ";
        IEnumerable<HeaderWord> header = context.Layout.Header;
        foreach (var run in context.Layout.Runs)
        {
            if (run.Size > 0 || run.Constant.Count > 0)
            {
                code.Line($"{declaration}part = writer.Reserve({run.Size});");
                code.Lines(header.Select(word => $"part.WriteWord({word.Offset}, {word.Value}); // {(word.IsTag ? "tag" : "prefix")}"));
                code.Lines(run.Constant.Select(slot => WriteInPart(slot) + ";"));
                ClearMalleable(run);
                declaration = "";
            }

            header = [];
            if (run.Variable is { } variable)
            {
                // Only an optional can be both malleable and of variable size, and its zero is the word for absent.
                string write = Place(variable, context[variable].WriteStatic(Value(variable)), "WriteStatic", WriterParameter);
                code.Line(variable.Member.IsMalleable ? $"if (writer.IsSigning) writer.WriteWord(0); else {write};" : $"{write};");
            }
        }
    }

    private void ClearMalleable(Run run)
    {
        var malleable = run.Constant.Where(slot => slot.Member.IsMalleable).ToList();
        if (malleable.Count > 0)
        {
            using (code.Block("if (writer.IsSigning)"))
            {
                code.Lines(malleable.Select(slot => $"part.Clear({slot.OffsetInRun}, {slot.Shape.StaticSize}); // {slot.Member.Name}"));
            }
        }
    }

    private void DynamicPass()
    {
        foreach (var slot in context.DynamicSlots)
        {
            string write = Place(slot, context[slot].WriteDynamic(Value(slot)), "WriteDynamic", WriterParameter);
            code.Line(slot.Member.IsMalleable ? $"if (!writer.IsSigning) {write};" : $"{write};");
        }
    }
}
