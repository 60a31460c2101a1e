using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Keeps a record's ToString as the compiler would have made it without our offsets.</summary>
internal static class PrintEmitter
{
    public static void Emit(CodeWriter code, TypeContext type)
    {
        if (type.Model.Printing is not { } printing)
        {
            return;
        }

        string modifiers = printing.CallsBase ? "protected override" : type.Model.Form.IsSealed ? "private" : "protected virtual";
        using (code.Summary("Prints the declared members, and none of the generated ones.").Block($"{modifiers} {type.ReadOnly}bool PrintMembers(global::System.Text.StringBuilder builder)"))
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

            string separator = "";
            foreach (var member in printing.Printed)
            {
                string value = type.Get(member.Name, "object?", member.IsForbidden, "this");
                code.Line($"builder.Append({Syntax.Literal($"{separator}{member.Name} = ")}).Append({(member is { IsValueType: true, IsForbidden: false } ? $"{value}.ToString()" : $"(object?){value}")});");
                separator = ", ";
            }

            code.Line("return true;");
        }
    }
}
