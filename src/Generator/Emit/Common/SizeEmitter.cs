using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>The body of a method that measures a value.</summary>
internal static class SizeEmitter
{
    /// <param name="constant">The bytes that every value has.</param>
    /// <param name="terms">The sizes to add to that.</param>
    public static void Body(CodeWriter code, TypeContext type, bool guardsDepth, long constant, IEnumerable<string> terms)
    {
        type.Check(code);
        if (guardsDepth)
        {
            code.Line("sizer = sizer.Deeper();");
        }

        List<string> sum = [.. terms];
        if (constant != 0 || sum.Count == 0)
        {
            sum.Insert(0, Syntax.Number(constant));
        }

        code.Line($"return {sum[0]}{(sum.Count == 1 ? ";" : "")}");
        using (code.Indented())
        {
            for (int i = 1; i < sum.Count; i++)
            {
                code.Line($"+ {sum[i]}{(i == sum.Count - 1 ? ";" : "")}");
            }
        }
    }
}
