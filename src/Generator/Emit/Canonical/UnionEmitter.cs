using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>A union's passes. Each finds the variant, by type or by tag, and leaves the rest to it: a variant's bytes include its tag.</summary>
internal sealed class UnionEmitter(CanonicalContext context, CodeWriter code)
{
    private readonly int _tagOffset = CanonicalLayout.TagOffset(context.Model.Header);
    private readonly CanonicalShape _shape = context.Layout.Shape;

    public void EmitMain()
    {
        ByType(context.Writing("EncodeStatic"), variant => $"writer.WriteStatic({variant}); return;");
        if (_shape.HasDynamic)
        {
            ByType(context.Writing("EncodeDynamic"), variant => $"writer.WriteDynamic({variant}); return;");
        }

        ByTag(context.Type.Name, "Decode", "return default!;", variant => $"return reader.ReadNested<{variant.Name}>(part, 0);");
    }

    public void EmitRest()
    {
        // A few variants of fixed size are written where the union is, and any others in a method of their own.
        bool inlinesFixed = Frames.CanShare(context.Model.Variants.Select(variant => variant.Shape).Where(shape => shape.IsFixed));
        using (code.Gap().Line(Syntax.Inline).Block(context.Writing("EncodeWhole", passing: "")))
        {
            VariantSwitch.Emit(code, context.Model, (variant, local) =>
                $"writer.{(inlinesFixed && variant.Shape.IsFixed ? "WriteStatic" : "WriteVariant")}({local}); return;");
        }

        if (_shape.StaticSize is null)
        {
            ByType(context.Sizing("SizeOfStatic"), variant => $"return sizer.SizeOfStatic({variant});");
            ByTag("int", "MeasureStatic", "return 0;", Measure);
        }

        if (_shape.HasDynamic)
        {
            ByType(context.Sizing("SizeOfDynamic"), variant => $"return sizer.SizeOfDynamic({variant});");
            ByTag("void", "Skip", "return;", variant => $"reader.Skip<{variant.Name}>(part, 0); return;");
        }

        ByTag("void", "Validate", "return;", variant => $"reader.ValidateVariant<{variant.Name}>(part); return;");
        PeekSize();
    }

    private static string Measure(VariantModel variant) =>
        variant.Shape.StaticSize is { } size ? $"return {size};" : $"return reader.Measure<{variant.Name}>(part, 0);";

    private void PeekSize()
    {
        const string Size = CanonicalContext.Size;
        string isShort = $"part.Length < {_tagOffset + CanonicalShapes.Word}";
        code.Gap().Line(Syntax.Inline);
        using (code.Block($"{context.PeekSize} => {isShort} ? {Size}.Unknown : {Size}.TagAt(part, {_tagOffset}) switch", end: "};"))
        {
            foreach (var variant in context.Model.Variants)
            {
                string size = variant.Shape.IsFixed ? $"new({variant.Shape.StaticSize})" : $"{Size}.Peek<{variant.Name}>(part)";
                code.Line($"{variant.Tag} => {size},");
            }

            code.Line($"_ => {Size}.Unknown,");
        }
    }

    private void ByType(string signature, Func<string, string> action)
    {
        using (code.Gap().Line(Syntax.NeverInline).Block(signature))
        {
            VariantSwitch.Emit(code, context.Model, (_, local) => action(local));
        }
    }

    private void ByTag(string returns, string name, string giveUp, Func<VariantModel, string> action)
    {
        bool isSmall = name is "MeasureStatic" or "Decode" && !context.Model.IsRecursive;
        using (code.Gap().Lines(isSmall ? [Syntax.Inline] : []).Block(context.Reading(returns, name)))
        {
            // Measuring comes first, unless all variants have one size, and is then the only look at the header.
            if (name == "MeasureStatic" || _shape.StaticSize is not null)
            {
                code.Line($"if (!reader.Require(part, {_tagOffset + CanonicalShapes.Word})) {giveUp}");
                code.Lines(context.Layout.Header.Select(word => $"if (!reader.ExpectPrefix(part, {word.Offset}, {word.Value})) {giveUp}"));
            }

            using (code.Block($"switch (reader.ReadUInt64(part, {_tagOffset}))"))
            {
                code.Lines(context.Model.Variants.Select(variant => $"case {variant.Tag}: {action(variant)}"));
                code.Line($"default: reader.FailUnknownTag(part, {_tagOffset}, {Syntax.Literal(context.Model.Scope.DisplayName)}); {giveUp}");
            }
        }
    }
}
