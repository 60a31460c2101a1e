using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>Each member's offset: a constant where the layout has one, and a property always.</summary>
internal sealed class OffsetEmitter(CanonicalContext context, CodeWriter code)
{
    private const string NotData = "[global::System.Text.Json.Serialization.JsonIgnore, global::System.Runtime.Serialization.IgnoreDataMember]";

    private readonly TypeContext _type = context.Type;

    /// <summary>What hovering over an offset says.</summary>
    public static string Describe(Slot slot, string from)
    {
        string what = $"{(slot.ContentIsDynamic ? "the content of " : "")}<c>{Syntax.Xml(slot.Member.Name)}</c>";
        string size = slot.Shape.IsFixed ? $" It takes {slot.Shape.StaticSize} bytes{(slot.Padding > 0 ? $", {slot.Padding} of them padding" : "")}." : "";
        return $"Where {what} starts{from}.{size}";
    }

    public void Emit()
    {
        foreach (var slot in context.Layout.Slots)
        {
            string member = slot.Member.Name;
            string named = $"<c>{Syntax.Xml(member)}</c>";
            if (_type.Names.TryClaim(GeneratedNames.Offset(member)))
            {
                code.Summary(Describe(slot, From(slot))).Line(NotData).Line($"public {_type.New}{_type.ReadOnly}int {GeneratedNames.Offset(member)} => {Offset(slot)};");
            }

            if (CanonicalShapes.HasElements(slot.Member.Type) && _type.Names.TryClaim(GeneratedNames.OffsetAt(member)))
            {
                code.Summary($"Where an element of {named} starts in the encoding. Unless all have one size, this measures those before it.")
                    .Line($"public {_type.New}{_type.ReadOnly}int {GeneratedNames.OffsetAt(member)}(int index) => {OffsetAt(slot)};");
            }

            if (CanonicalShapes.HasElements(slot.Member.Type) && _type.Names.TryClaim(GeneratedNames.ElementOffsets(member)))
            {
                code.Summary($"Where each element of {named} starts in the encoding, in linear time.")
                    .Line($"public {_type.New}{_type.ReadOnly}int[] {GeneratedNames.ElementOffsets(member)}() => {ElementOffsets(slot)};");
            }
        }

        Constants();
    }

    public string Offset(Slot slot) => slot.Offset is { } offset ? _type.IfExact($"{offset}") : $"{_type.Helpers.Declare("OffsetOf", "canonical offsets", OffsetOf)}(this, {slot.Index})";

    public string OffsetAt(Slot slot) => $"{context[slot].Codec}.OffsetAt({_type.Get(slot.Member, "this")}, {Offset(slot)}, index)";

    public string ElementOffsets(Slot slot) => $"{context[slot].Codec}.Offsets({_type.Get(slot.Member, "this")}, {Offset(slot)})";

    private static string From(Slot slot) => slot.Offset is { } offset ? $" in the encoding: always at byte {offset}" : " in the encoding, which depends on the members before it";

    private void Constants()
    {
        var constant = context.Layout.Slots.Where(slot => slot.Offset is not null).ToList();
        if (context.Layout.Slots.Count == 0 || !_type.Names.TryClaim(GeneratedNames.Offsets))
        {
            return;
        }

        code.Summary("The offsets that are the same in every value.").Lines(TypeEmitter.Remarks(CanonicalTable.Lines(context.Model, context.Layout)));
        using (code.Block($"public static {_type.New}class {GeneratedNames.Offsets}"))
        {
            foreach (var slot in constant)
            {
                code.Summary(Describe(slot, From(slot))).Line($"public {Syntax.NewIfHiding(slot.Member.Name)}const int {Syntax.Identifier(slot.Member.Name)} = {slot.Offset};");
            }
        }
    }

    /// <summary>One walk over the sizes, which stops at the member that was asked for.</summary>
    private void OffsetOf(CodeWriter helper, string name)
    {
        List<(string Line, bool IsAnswer)> steps = [];
        foreach (var run in context.Layout.Runs)
        {
            steps.AddRange(run.Slots.Where(slot => !slot.ContentIsDynamic && slot.Offset is null).Select(slot => Answer(slot, slot.OffsetInRun)));
            steps.AddRange(run.Size > 0 ? [($"offset += {run.Size};", false)] : []);
            steps.AddRange(run.Variable is { } variable ? [($"offset += {context[variable].SizeOfStatic(_type.Get(variable.Member))};", false)] : []);
        }

        foreach (var slot in context.DynamicSlots)
        {
            steps.AddRange(slot is { ContentIsDynamic: true, Offset: null } ? [Answer(slot, 0)] : []);
            steps.Add(($"offset += {context[slot].SizeOfDynamic(_type.Get(slot.Member))};", false));
        }

        int last = steps.FindLastIndex(step => step.IsAnswer);
        using (helper.Block($"public static int {name}(in {_type.Name} value, int member)"))
        {
            _type.Check(helper);
            helper.Line($"{CanonicalContext.Sizer} sizer = {CanonicalContext.Sizer}.Default;").Line("long offset = 0;");
            helper.Lines(steps.Take(last).Select(step => step.Line)).Line(steps[last].Line.Substring(steps[last].Line.IndexOf("return", StringComparison.Ordinal)));
        }

        static (string, bool) Answer(Slot slot, int within) =>
            ($"if (member == {slot.Index}) return checked((int){(within == 0 ? "offset" : $"(offset + {within})")}); // {slot.Member.Name}", true);
    }
}
