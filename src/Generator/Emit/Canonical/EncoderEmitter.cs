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

        Pass("EncodeStatic", StaticPass, isSmall: context.Layout.Shape.StaticSize is not null);
        if (context.Layout.Shape.HasDynamic)
        {
            Pass("EncodeDynamic", DynamicPass, isSmall: context.DynamicSlots.All(slot => context[slot].IsByteString));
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

    /// <param name="isSmall">Whether the pass is straight-line code, which is worth inlining into its owner's.</param>
    private void Pass(string name, Action body, bool isSmall)
    {
        code.Gap().Lines(isSmall && !context.GuardsDepth ? [Syntax.Inline] : []);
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
