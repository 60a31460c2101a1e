using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>
/// Writes and reads a Sway type whose members all lie at constant offsets, with one check of its length and no reader or writer.
/// </summary>
internal static class FlatEmitter
{
    private const string Parts = $"{Syntax.Codecs}.SwayParts";

    public static void Emit(TypeContext type, IReadOnlyList<MemberCodec> codecs, CodeWriter code)
    {
        if (SwayLayout.FlatSizeOf(type.Model) is not { } size)
        {
            return;
        }

        string contract = $"{Syntax.Runtime}.ISway<{type.Name}>";
        var slots = SlotsOf(type, codecs);
        code.Gap().Line($"static int {contract}.FlatSize => {size};");

        using (code.Gap().Line(Syntax.Inline).Block(
            $"static void {contract}.EncodeFlat(in {type.Name} value, global::System.Span<byte> part)"))
        {
            type.Check(code);
            code.Line($"part = part[..{size}];");
            code.Lines(slots.Select(slot => $"{Parts}.Write{slot.Method}(part, {slot.Offset}, {type.Get(slot.Member)});"));
        }

        var locals = type.Locals();
        string isValid = new NameScope(locals.Values).Fresh("isValid");
        string construct = type.Construct(member => locals[member.Name]);
        using (code.Gap().Line(Syntax.Inline).Block(
            $"static {type.Name} {contract}.DecodeFlat({Syntax.ReadOnlyBytes} part, ref bool {isValid})"))
        {
            code.Line($"part = part[..{size}];");
            foreach (var slot in slots)
            {
                string flag = slot.CanBeBad ? $", ref {isValid}" : "";
                code.Line($"{slot.Member.Type.Name} {locals[slot.Member.Name]} = {Parts}.Read{slot.Method}(part, {slot.Offset}{flag});");
            }

            if (type.Model.Construction.MayThrow)
            {
                // The general decoder then runs it again, and reports what it throws.
                code.Line($"try {{ return {isValid} ? {construct} : default!; }}");
                code.Line($"catch (global::System.Exception) {{ {isValid} = false; return default!; }}");
            }
            else
            {
                code.Line($"return {construct};");
            }
        }
    }

    private static List<Slot> SlotsOf(TypeContext type, IReadOnlyList<MemberCodec> codecs)
    {
        List<Slot> slots = [];
        int offset = 0;
        foreach (var (member, codec) in type.Model.Members.Zip(codecs, (member, codec) => (member, codec)))
        {
            var (method, canBeBad) = member.Type.For(Layouts.Sway) switch
            {
                IntegerType => ($"Integer<{codec.Type}>", false),
                FixedBytesType => ($"Fixed<{codec.Type}>", false),
                BooleanType => ("Boolean", true),
                EnumType values => ($"Enum<{codec.Type}, {CodecArguments.Values(values, type.Helpers)}>", true),
                _ => ($"Flat{codec.Arguments}", true),
            };
            slots.Add(new Slot(member, offset, method, canBeBad));
            offset += SwayLayout.FlatSizeOf(member.Type)!.Value;
        }

        return slots;
    }

    /// <param name="Method">What follows Write or Read in the name of the runtime's method.</param>
    private sealed record Slot(MemberModel Member, int Offset, string Method, bool CanBeBad);
}
