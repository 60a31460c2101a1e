using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>The static and dynamic passes of a record, class or struct, and their sizes.</summary>
internal sealed class EncoderEmitter(CanonicalContext context, CodeWriter code)
{
    public void Emit()
    {
        if (context.Layout.Shape.StaticSize is null)
        {
            Size("SizeOfStatic", context.VariableSlots.Select(slot => context[slot].SizeOfStatic(Value(slot))).Prepend($"{context.Layout.Runs.Sum(run => run.Size)}"));
        }

        if (context.Layout.Shape.HasDynamic)
        {
            Size("SizeOfDynamic", context.DynamicSlots.Select(slot => context[slot].SizeOfDynamic(Value(slot))));
        }

        Pass("EncodeStatic", StaticPass);
        if (context.Layout.Shape.HasDynamic)
        {
            Pass("EncodeDynamic", DynamicPass);
        }

        if (context.EncodesWhole)
        {
            // The JIT stops inlining in a method with too many locals, so each variant gets a frame of its own.
            using (code.Gap().Line(Syntax.NeverInline).Block(context.Writing("EncodeWhole", passing: "")))
            {
                code.Line("writer.WriteStatic(value);").Lines(context.Layout.Shape.HasDynamic ? ["writer.WriteDynamic(value);"] : []);
            }
        }
    }

    private string Value(Slot slot) => context.Type.Get(slot.Member);

    private void Size(string name, IEnumerable<string> terms)
    {
        using (code.Gap().Block(context.Sizing(name)))
        {
            context.Type.Check(code);
            if (context.GuardsDepth)
            {
                code.Line("sizer = sizer.Deeper();");
            }

            code.Lines(terms.Select((term, i) => i == 0 ? $"long size = {term};" : $"size += {term};")).Line("return size;");
        }
    }

    private void Pass(string name, Action body)
    {
        code.Gap().Lines(context.Layout.Shape.StaticSize is not null && !context.GuardsDepth ? [Syntax.Inline] : []);
        using (code.Block(context.Writing(name)))
        {
            code.Lines(context.GuardsDepth ? ["writer.Enter();"] : []);
            body();
            code.Lines(context.GuardsDepth ? ["writer.Leave();"] : []);
        }
    }

    private void StaticPass()
    {
        context.Type.Check(code);
        string declaration = $"{Syntax.Runtime}.PartWriter ";
        IEnumerable<HeaderWord> header = context.Layout.Header;
        foreach (var run in context.Layout.Runs)
        {
            if (run.Size > 0 || run.Constant.Count > 0)
            {
                code.Line($"{declaration}part = writer.Reserve({run.Size});");
                code.Lines(header.Select(word => $"part.WriteWord({word.Offset}, {word.Value});"));
                code.Lines(run.Constant.Select(slot => context[slot].WriteInPart(slot.OffsetInRun, slot.Shape.StaticSize!.Value, Value(slot)) + ";"));
                ClearMalleable(run);
                declaration = "";
            }

            header = [];
            if (run.Variable is { } variable)
            {
                // Only an optional can be both malleable and of variable size, and its zero is the word for absent.
                code.Line($"{(variable.Member.IsMalleable ? "if (writer.IsSigning) writer.WriteWord(0); else " : "")}{context[variable].WriteStatic(Value(variable))};");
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

    private void DynamicPass() =>
        code.Lines(context.DynamicSlots.Select(slot => $"{(slot.Member.IsMalleable ? "if (!writer.IsSigning) " : "")}{context[slot].WriteDynamic(Value(slot))};"));
}
