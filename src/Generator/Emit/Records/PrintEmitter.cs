using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Gives a record the ToString that the compiler would have made without our offsets, but with the content of its lists.</summary>
internal static class PrintEmitter
{
    private const string ValueText = $"{Syntax.Codecs}.ValueText";

    public static void Emit(CodeWriter code, TypeContext type)
    {
        if (type.Model.Printing is not { } printing)
        {
            return;
        }

        string modifiers = printing.Overrides ? "protected override" : type.Model.Form.IsSealed ? "private" : "protected virtual";
        code.Summary("Prints the declared members, and none of the generated ones.");
        using (code.Block($"{modifiers} {type.ReadOnly}bool PrintMembers(global::System.Text.StringBuilder builder)"))
        {
            if (printing.Printed.Count == 0)
            {
                code.Line(printing.CallsBase ? "return base.PrintMembers(builder);" : "return false;");
                return;
            }

            code.Line("global::System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();");
            if (printing.CallsBase)
            {
                code.Line("if (base.PrintMembers(builder)) builder.Append(\", \");");
            }

            code.Lines(printing.Printed.Select((member, index) => Print(type, member, separator: index == 0 ? "" : ", ")));
            code.Line("return true;");
        }
    }

    /// <summary>The statement, if any, that lets generic records print these type arguments.</summary>
    public static IEnumerable<string> Register(HelperClass helpers, IEnumerable<Unprintable> arguments) =>
        arguments.Distinct().ToList() is { Count: > 0 } types ? [$"{ValueText}.Register({StandIns(helpers, "Values", types)});"] : [];

    private static string Print(TypeContext type, PrintedMember member, string separator)
    {
        string label = $"builder.Append({Syntax.Literal($"{separator}{member.Name} = ")})";
        string value = type.Get(member.Name, "object?", member.IsForbidden, "this");
        return member switch
        {
            { Form: PrintedAs.Content, Unprintables.Count: 0 } => $"{ValueText}.Append({label}, {value});",
            { Form: PrintedAs.Content } =>
                $"{ValueText}.Append({label}, {value}, {StandIns(type.Helpers, member.Name, member.Unprintables)});",
            { Form: PrintedAs.Value, IsForbidden: false } => $"{label}.Append({value}.ToString());",
            _ => $"{label}.Append((object?){value});",
        };
    }

    /// <summary>The method that gives the runtime something to print for each of these types.</summary>
    private static string StandIns(HelperClass helpers, string hint, IReadOnlyCollection<Unprintable> types) =>
        helpers.Declare($"Printed{Syntax.Pascal(hint)}", $"print {Syntax.List(types.Select(Arm))}", (code, name) =>
        {
            using (code.Block($"public static object? {name}(object value) => value switch", end: "};"))
            {
                code.Lines(types.Select(Arm)).Line("_ => value,");
            }
        });

    private static string Arm(Unprintable part) => $"{part.Type} held when {ValueText}.HasNoText(held) => "
        + (part.Conversion is null ? "held[..].ToArray()," : $"{Syntax.Codecs}.ElementWise.WireOf<{part.Conversion}>(held),");
}
