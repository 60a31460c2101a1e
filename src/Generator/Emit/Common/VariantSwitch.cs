using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Finds the variant that a union's <c>value</c> is.</summary>
internal static class VariantSwitch
{
    /// <param name="action">The statements for a variant, given the local that holds it.</param>
    public static void Emit(CodeWriter code, TypeModel union, Func<VariantModel, string, string> action)
    {
        var names = new NameScope(["_", "value", "writer", "sizer", "other"]);
        using (code.Block("switch (value)"))
        {
            foreach (var variant in union.Variants.OrderByDescending(variant => variant.Depth))
            {
                string local = names.Fresh(Syntax.Camel(variant.SimpleName));
                code.Line($"case {variant.Name} {local}: {action(variant, local)}");
            }

            code.Line($"default: {CheckEmitter.UnknownSubclass(union)};");
        }
    }
}
