using FuelCodegen.Generator.Emit.Canonical.Members;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>
/// What the canonical emitters of one type share: its layout, each member's code, and the signatures of <c>ICanonical&lt;T&gt;</c>.
/// </summary>
internal sealed class CanonicalContext
{
    public const string Reader = $"{Syntax.Runtime}.CanonicalReader";
    public const string Writer = $"{Syntax.Runtime}.CanonicalWriter";
    public const string Size = $"{Syntax.Runtime}.EncodedSize";
    public const string Sizer = $"{Syntax.Runtime}.CanonicalSizer";

    private readonly List<MemberCode> _codes;

    public CanonicalContext(TypeContext type)
    {
        Type = type;
        Layout = CanonicalLayout.Of(type.Model);
        Interface = $"{Syntax.Runtime}.ICanonical<{type.Name}>";
        GuardsDepth = type.Model.GuardsDepth(Layouts.Canonical);
        Frames = new Frames(type, Layouts.Canonical);
        _codes = [.. Layout.Slots.Select(slot => MemberCode.For(slot.Member.Type, Syntax.Pascal(slot.Member.Name), type.Helpers))];
    }

    public TypeContext Type { get; }

    public TypeModel Model => Type.Model;

    public CanonicalLayout Layout { get; }

    public string Interface { get; }

    public bool GuardsDepth { get; }

    /// <summary>The type arguments by which its passes call one another, if the type is not its own codec.</summary>
    public string Self { get; init; } = "";

    public Frames Frames { get; }

    public IEnumerable<Slot> DynamicSlots => Layout.Slots.Where(slot => slot.Shape.HasDynamic);

    public IEnumerable<Slot> VariableSlots => Layout.Slots.Where(slot => slot.Shape.StaticSize is null);

    public MemberCode this[Slot slot] => _codes[slot.Index];

    /// <summary>The signature of SizeOfStatic or SizeOfDynamic.</summary>
    public string Sizing(string name) => $"static long {Interface}.{name}(in {Type.Name} value, {Sizer} sizer)";

    /// <summary>The signature of a pass that writes.</summary>
    public string Writing(string name, string passing = "in ") =>
        $"static void {Interface}.{name}({passing}{Type.Name} value, ref {Writer} writer)";

    public string PeekSize => $"static {Size} {Interface}.PeekSize({Syntax.ReadOnlyBytes} part)";

    /// <summary>The signature of a pass that reads.</summary>
    public string Reading(string returns, string name) =>
        $"static {returns} {Interface}.{name}({Syntax.ReadOnlyBytes} part, ref {Reader} reader)";

    /// <summary>Visits the members in order, and between runs writes the statement that moves <c>part</c> to the next.</summary>
    /// <param name="beforeMove">A statement to write before each move, if any.</param>
    /// <param name="last">The last member of interest; null for all.</param>
    public void EachSlot(CodeWriter code, Action<Slot> visit, string? beforeMove = null, Slot? last = null)
    {
        int end = last?.Index ?? Layout.Slots.Count - 1;
        foreach (var slot in Layout.Slots.Take(end + 1))
        {
            visit(slot);
            if (slot.Shape.StaticSize is null && slot.Index < end)
            {
                code.Lines(beforeMove is null ? [] : [beforeMove]);
                string before = slot.OffsetInRun == 0 ? "" : $"{slot.OffsetInRun} + ";
                code.Line($"part = part.Slice({before}{this[slot].Measure($"{slot.OffsetInRun}")});");
            }
        }
    }
}
