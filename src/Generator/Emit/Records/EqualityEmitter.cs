using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Equality that compares lists and maps by their elements, so that a decoded record equals the one that was encoded.</summary>
internal static class EqualityEmitter
{
    public static void Emit(CodeWriter code, TypeContext type)
    {
        if (type.Model.Equality is { } equality)
        {
            EmitEquals(code, type, equality);
            EmitHashCode(code, type, equality);
        }
    }

    private static void EmitEquals(CodeWriter code, TypeContext type, EqualityModel equality)
    {
        var form = type.Model.Form;
        var values = new EqualityCode(type.Helpers);
        string sameType = equality.CallsBase ? "base.Equals(other)" : "this.EqualityContract == other.EqualityContract";
        List<string> tests = form.IsValueType ? [] : ["other is not null", sameType];
        tests.AddRange(equality.Compared.Select(member => values.Equal(member.Type, type.Get(member, "this"), type.Get(member, "other"))));
        tests = tests.Count == 0 ? ["true"] : tests;

        string modifier = form.IsSealed ? type.ReadOnly : "virtual ";
        code.Summary("Compares member by member, and lists element by element.")
            .Line($"public {modifier}bool Equals({type.Name}{(form.IsValueType ? "" : "?")} other) =>");
        using (code.Indented())
        {
            code.Lines(tests.Select((test, i) => (i == 0 ? "" : "&& ") + test + (i == tests.Count - 1 ? ";" : "")));
        }
    }

    private static void EmitHashCode(CodeWriter code, TypeContext type, EqualityModel equality)
    {
        var values = new EqualityCode(type.Helpers);
        using (code.InheritDoc().Block($"public override {type.ReadOnly}int GetHashCode()"))
        {
            code.Line("global::System.HashCode hash = default;");
            if (!type.Model.Form.IsValueType)
            {
                code.Line($"hash.Add({(equality.CallsBase ? "base.GetHashCode()" : "this.EqualityContract")});");
            }

            code.Lines(equality.Compared.Select(member => $"hash.Add({values.Hashed(member.Type, type.Get(member, "this"))});"));
            code.Line("return hash.ToHashCode();");
        }
    }
}
