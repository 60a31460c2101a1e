using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Declares the two interfaces of a field trait.</summary>
internal static class TraitEmitter
{
    public static string HintNameOf(TraitModel trait) => HintName.For($"{trait.Namespace}.{trait.SimpleName}");

    public static string Emit(TraitUse use)
    {
        var trait = use.Trait;
        string access = use.Declares!;
        string member = $"<c>{Syntax.Xml(trait.Member)}</c>";
        string self = trait.Member == "TSelf" ? "TOwner" : "TSelf";
        var code = FileEmitter.Start(trait.Namespace, trait.Suppressions);
        using (code.Summary($"A canonical type that has the member {member}.").Block($"{access} interface {trait.SimpleName}"))
        {
            code.Summary($"The value of {member}.").Line($"{trait.Type} {Syntax.Identifier(trait.Member)} {{ get; }}");
            code.Summary($"Where {member} is in the encoding, counted from the value's first byte.")
                .Line($"int {GeneratedNames.Offset(trait.Member)} {{ get; }}");
            if (trait.HasElements)
            {
                code.Summary($"Where an element of {member} is in the encoding.")
                    .Line($"int {GeneratedNames.OffsetAt(trait.Member)}(int index);");
                code.Summary($"Where each element of {member} is in the encoding, in linear time.")
                    .Line($"int[] {GeneratedNames.ElementOffsets(trait.Member)}();");
            }
        }

        code.Summary($"A canonical type that has the member {member}, and can make a copy with another.");
        using (code.Block($"{access} interface {trait.SimpleName}<{self}> : {trait.Name}"))
        {
            code.Summary($"A copy with another {member}.").Line($"{self} {GeneratedNames.With(trait.Member)}({trait.Type} value);");
        }

        return code.ToString();
    }
}
