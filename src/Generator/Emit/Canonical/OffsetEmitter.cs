using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>Each member's offset: a constant where the layout has one, and a property always.</summary>
internal sealed class OffsetEmitter(CanonicalContext context, CodeWriter code)
{
    private const string NotData =
        "[global::System.Text.Json.Serialization.JsonIgnore, global::System.Runtime.Serialization.IgnoreDataMember]";

    private readonly TypeContext _type = context.Type;

    /// <summary>What hovering over an offset says.</summary>
    public static string Describe(Slot slot, string from)
    {
        string what = slot.ContentIsDynamic ? $"the content of {Named(slot)}" : Named(slot);
        string padding = slot.Padding > 0 ? $", {slot.Padding} of them padding" : "";
        string size = slot.Shape.IsFixed ? $" It takes {slot.Shape.StaticSize} bytes{padding}." : "";
        return $"Where {what} starts{from}.{size}";
    }

    public void Emit()
    {
        foreach (var slot in context.Layout.Slots)
        {
            Property(slot);
            if (CanonicalShapes.HasElements(slot.Member.Type))
            {
                ElementMethods(slot);
            }
        }

        Constants();
    }

    public string Offset(Slot slot) =>
        context.Model.IsBroken ? _type.ThrowBroken
        : slot.Offset is { } offset ? _type.IfExact($"{offset}")
        : $"{_type.Helpers.Declare("OffsetOf", "canonical offsets", OffsetOf)}(this, {slot.Index})";

    public string OffsetAt(Slot slot) => context.Model.IsBroken
        ? _type.ThrowBroken
        : $"{context[slot].Codec}.OffsetAt({_type.Get(slot.Member, "this")}, {Offset(slot)}, index)";

    public string ElementOffsets(Slot slot) => context.Model.IsBroken
        ? _type.ThrowBroken
        : $"{context[slot].Codec}.Offsets({_type.Get(slot.Member, "this")}, {Offset(slot)})";

    private static string Named(Slot slot) => $"<c>{Syntax.Xml(slot.Member.Name)}</c>";

    private static string From(Slot slot) =>
        slot.Offset is { } offset
            ? $" in the encoding: always at byte {offset}"
            : " in the encoding, which depends on the members before it";

    private void Property(Slot slot)
    {
        string name = GeneratedNames.Offset(slot.Member.Name);
        if (_type.Names.TryClaim(name))
        {
            code.Summary(Describe(slot, From(slot)))
                .Line(NotData)
                .Line($"public {_type.NewFor(name)}{_type.ReadOnly}int {name} => {Offset(slot)};");
        }
    }

    private void ElementMethods(Slot slot)
    {
        string one = GeneratedNames.OffsetAt(slot.Member.Name);
        if (_type.Names.TryClaim(one))
        {
            const string Cost = "Unless all have one size, this measures those before it.";
            code.Summary($"Where an element of {Named(slot)} starts in the encoding. {Cost}")
                .Line($"public {_type.NewForMethod(one, "int")}{_type.ReadOnly}int {one}(int index) => {OffsetAt(slot)};");
        }

        string all = GeneratedNames.ElementOffsets(slot.Member.Name);
        if (_type.Names.TryClaim(all))
        {
            code.Summary($"Where each element of {Named(slot)} starts in the encoding, in linear time.")
                .Line($"public {_type.NewForMethod(all)}{_type.ReadOnly}int[] {all}() => {ElementOffsets(slot)};");
        }
    }

    private void Constants()
    {
        if (context.Layout.Slots.Count == 0 || !_type.Names.TryClaim(GeneratedNames.Offsets))
        {
            return;
        }

        code.Summary("The offsets that are the same in every value.").Line(_type.LayoutRemarks);
        using (code.Block($"public static {_type.NewFor(GeneratedNames.Offsets)}class {GeneratedNames.Offsets}"))
        {
            foreach (var slot in context.Layout.Slots)
            {
                Constant(slot);
            }
        }
    }

    private void Constant(Slot slot)
    {
        string access = $"public {Syntax.NewIfHiding(slot.Member.Name)}";
        string name = Syntax.Identifier(slot.Member.Name);

        // Content comes after the static parts of all members.
        if (!context.Model.IsSettledBefore(slot.ContentIsDynamic ? context.Layout.Slots.Count : slot.Index + 1))
        {
            code.Summary($"Where {Named(slot)} starts, which is known once the declaration has no error.")
                .Line($"{access}static int {name} => {_type.ThrowBroken};");
        }
        else if (slot.Offset is { } offset)
        {
            code.Summary(Describe(slot, From(slot))).Line($"{access}const int {name} = {offset};");
        }
    }

    /// <summary>One walk over the sizes, which stops at the member that was asked for.</summary>
    private void OffsetOf(CodeWriter helper, string name)
    {
        var steps = Steps().ToList();
        string start = steps[0].Size ?? "0";
        steps.RemoveRange(0, steps[0].Size is null ? 0 : 1);
        int last = steps.FindLastIndex(step => step.Answers is not null);
        using (helper.Block($"public static int {name}(in {_type.Name} value, int member)"))
        {
            _type.Check(helper);
            helper.Line($"{CanonicalContext.Sizer} sizer = {CanonicalContext.Sizer}.Default;").Line($"long offset = {start};");
            foreach (var (statement, answers) in steps.Take(last))
            {
                helper.Line(answers is null ? statement : $"if (member == {answers.Index}) {statement}");
            }

            helper.Line(steps[last].Statement);
        }
    }

    private IEnumerable<Step> Steps()
    {
        foreach (var run in context.Layout.Runs)
        {
            foreach (var slot in run.Slots.Where(slot => !slot.ContentIsDynamic && slot.Offset is null))
            {
                yield return Step.Answer(slot, slot.OffsetInRun);
            }

            if (run.Size > 0)
            {
                yield return Step.Pass($"{run.Size}");
            }

            if (run.Variable is { } variable)
            {
                yield return Step.Pass(context[variable].SizeOfStatic(_type.Get(variable.Member)));
            }
        }

        foreach (var slot in context.DynamicSlots)
        {
            if (slot is { ContentIsDynamic: true, Offset: null })
            {
                yield return Step.Answer(slot, 0);
            }

            yield return Step.Pass(context[slot].SizeOfDynamic(_type.Get(slot.Member)));
        }
    }

    /// <param name="Answers">The member whose offset the statement returns, if it returns.</param>
    private sealed record Step(string Statement, Slot? Answers)
    {
        /// <summary>What the statement adds to the offset, if it does.</summary>
        public string? Size { get; private init; }

        public static Step Pass(string size) => new($"offset += {size};", null) { Size = size };

        public static Step Answer(Slot slot, int within)
        {
            string offset = within == 0 ? "offset" : $"(offset + {within})";
            return new($"return checked((int){offset}); // {slot.Member.Name}", slot);
        }
    }
}
