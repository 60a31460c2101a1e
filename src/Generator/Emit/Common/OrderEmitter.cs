using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>
/// The order of a type's values as the keys of a set or a map, which is the one that Rust derives: by variant, then member by member.
/// </summary>
internal static class OrderEmitter
{
    /// <param name="codecs">The codec of each member, or for a union of each variant.</param>
    public static void Emit(CodeWriter code, TypeContext type, Layouts layout, IReadOnlyList<string> codecs)
    {
        var model = type.Model;
        string signature = $"static int {Syntax.Runtime}.I{layout}<{type.Name}>.Compare(in {type.Name} value, in {type.Name} other)";
        if (!model.IsUnion && model.Members.Count < 2)
        {
            code.Gap().Line($"{signature} => {(model.Members.Count == 0 ? "0" : CompareMember(0))};");
            return;
        }

        using (code.Gap().Block(signature))
        {
            if (model.IsUnion)
            {
                string tagOf = type.Helpers.Declare("TagOf", $"tag of {type.Name}", (helper, name) => TagOf(helper, name, model));
                code.Line($"if ({tagOf}(value) != {tagOf}(other)) return {tagOf}(value).CompareTo({tagOf}(other));");
                VariantSwitch.Emit(code, model, (variant, local) => $"return {CompareVariant(variant, local)};");
                return;
            }

            code.Line($"int order = {CompareMember(0)};");
            for (int i = 1; i < model.Members.Count; i++)
            {
                code.Line($"if (order == 0) order = {CompareMember(i)};");
            }

            code.Line("return order;");
        }

        string CompareMember(int index)
        {
            var member = model.Members[index];
            return Compare(layout, member.Type.Name, codecs[index], type.Get(member), type.Get(member, "other"));
        }

        string CompareVariant(VariantModel variant, string local) =>
            Compare(layout, variant.Name, codecs[model.Variants.ToList().IndexOf(variant)], local, $"({variant.Name})other");
    }

    private static string Compare(Layouts layout, string type, string codec, string left, string right) =>
        $"{Syntax.Codecs}.{layout}Order.Compare<{(codec == type ? type : $"{type}, {codec}")}>({left}, {right})";

    private static void TagOf(CodeWriter code, string name, TypeModel union)
    {
        using (code.Block($"public static ulong {name}({union.Scope.Name} value)"))
        {
            VariantSwitch.Emit(code, union, (variant, _) => $"return {variant.Tag};");
        }
    }
}
