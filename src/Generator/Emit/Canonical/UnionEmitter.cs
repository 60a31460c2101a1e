using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>A union's passes. Each finds the variant, by type or by tag, and leaves the rest to it: a variant's bytes include its tag.</summary>
internal sealed class UnionEmitter(CanonicalContext context, CodeWriter code)
{
    private readonly int _tagOffset = CanonicalLayout.TagOffset(context.Model.Header);

    public void Emit()
    {
        var shape = context.Layout.Shape;
        if (shape.StaticSize is null)
        {
            ByType(context.Sizing("SizeOfStatic"), variant => $"return sizer.SizeOfStatic({variant});");
        }

        if (shape.HasDynamic)
        {
            ByType(context.Sizing("SizeOfDynamic"), variant => $"return sizer.SizeOfDynamic({variant});");
        }

        ByType(context.Writing("EncodeStatic"), variant => $"writer.WriteStatic({variant}); return;");
        if (shape.HasDynamic)
        {
            ByType(context.Writing("EncodeDynamic"), variant => $"writer.WriteDynamic({variant}); return;");
        }

        ByType(context.Writing("EncodeWhole", passing: ""), variant => $"writer.WriteVariant({variant}); return;", isHot: true);
        PeekSize();

        if (shape.StaticSize is null)
        {
            ByTag("int", "MeasureStatic", "return 0;", variant => variant.Shape.StaticSize is { } size ? $"return {size};" : $"return reader.Measure<{variant.Name}>(part, 0);", isFirstLook: true);
        }

        bool unmeasured = shape.StaticSize is not null;
        ByTag(context.Type.Name, "Decode", "return default!;", variant => $"return reader.ReadNested<{variant.Name}>(part, 0);", unmeasured);
        ByTag("void", "Validate", "return;", variant => $"reader.ValidateVariant<{variant.Name}>(part); return;", unmeasured);
        if (shape.HasDynamic)
        {
            ByTag("void", "Skip", "return;", variant => $"reader.Skip<{variant.Name}>(part, 0); return;", unmeasured);
        }
    }

    private void PeekSize()
    {
        using (code.Gap().Line(Syntax.Inline).Block($"{context.PeekSize} => part.Length < {_tagOffset + CanonicalShapes.Word} ? {CanonicalContext.Size}.Unknown : {CanonicalContext.Size}.TagAt(part, {_tagOffset}) switch", end: "};"))
        {
            code.Lines(context.Model.Variants.Select(variant =>
                $"{variant.Tag} => {(variant.Shape.IsFixed ? $"new({variant.Shape.StaticSize})" : $"{CanonicalContext.Size}.Peek<{variant.Name}>(part)")},"));
            code.Line($"_ => {CanonicalContext.Size}.Unknown,");
        }
    }

    private void ByType(string signature, Func<string, string> action, bool isHot = false)
    {
        var names = new NameScope(["_", "value", "writer", "sizer"]);
        using (code.Gap().Lines(isHot ? [Syntax.Inline] : []).Block(signature))
        using (code.Block("switch (value)"))
        {
            foreach (var variant in context.Model.Variants.OrderByDescending(variant => variant.Depth))
            {
                string local = names.Fresh(Syntax.Camel(variant.SimpleName));
                code.Line($"case {variant.Name} {local}: {action(local)}");
            }

            code.Line($"default: {CheckEmitter.UnknownSubclass(context.Model)};");
        }
    }

    /// <param name="isFirstLook">Whether nothing has checked yet that the header is there and right.</param>
    private void ByTag(string returns, string name, string giveUp, Func<VariantModel, string> action, bool isFirstLook)
    {
        bool isSmall = name is "MeasureStatic" or "Decode" && !context.Model.IsRecursive;
        using (code.Gap().Lines(isSmall ? [Syntax.Inline] : []).Block(context.Reading(returns, name)))
        {
            if (isFirstLook)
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
