using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>Implements <c>ICanonical&lt;T&gt;</c>: first the passes that people come to read, and then the rest.</summary>
internal sealed class PassesEmitter(CanonicalContext context, CodeWriter code)
{
    private const string Features = $"{Syntax.Runtime}.CodecFeatures";

    private readonly TypeModel _model = context.Model;

    /// <summary>For a type that is its own codec.</summary>
    public void EmitOwn()
    {
        Main();
        code.Heading("Sizes and checks");
        Rest();
        code.Heading("As an element or a key");
        LoopEmitter.OfOwnType(code, _model, Layouts.Canonical);
        Words();
        Order();
    }

    /// <summary>For a type whose codec is in a helper class.</summary>
    public void Emit()
    {
        Main();
        Rest();
        Order();
    }

    private void Main()
    {
        if (_model.IsUnion)
        {
            new UnionEmitter(context, code).EmitMain();
            return;
        }

        new EncoderEmitter(context, code).EmitPasses();
        new DecoderEmitter(context, code).EmitDecode();
    }

    private void Rest()
    {
        List<string> features = [$"{Features}.Standard", $"{Features}.WholeEncoding"];
        features.AddRange(context.Layout.Shape.HasDynamic ? [] : [$"{Features}.StaticOnly"]);
        code.Gap().Line($"static int {context.Interface}.StaticSize => {StaticSize()};");
        code.Gap().Line($"static {Features} {context.Interface}.Features => {string.Join(" | ", features)};");
        if (_model.IsUnion)
        {
            new UnionEmitter(context, code).EmitRest();
            return;
        }

        new EncoderEmitter(context, code).EmitRest();
        new DecoderEmitter(context, code).EmitRest();
    }

    private void Words()
    {
        if (_model.Words is { } words)
        {
            string blocks = $"{Syntax.Codecs}.CanonicalBlocks";
            string pattern = $"words: {words.Count}, numbers: 0b{Convert.ToString((long)words.Numbers, 2)}";
            code.Gap().Line($"{LoopEmitter.Encoding(Layouts.Canonical, context.Type.Name)} => {blocks}.TryEncodeWords(values, {pattern}, ref writer);");
            code.Gap().Line($"{LoopEmitter.Decoding(Layouts.Canonical, context.Type.Name)} => {blocks}.TryDecodeWords(values, {pattern}, ref reader);");
        }
    }

    private void Order()
    {
        var codecs = _model.IsUnion ? _model.Variants.Select(variant => variant.Name) : context.Layout.Slots.Select(slot => context[slot].Codec);
        OrderEmitter.Emit(code, context.Type, Layouts.Canonical, [.. codecs]);
    }

    // A size that the compiler cannot know, such as a type argument's, may still be constant, and may be zero.
    private string StaticSize()
    {
        if (context.Layout.Shape.StaticSize is { } size)
        {
            return $"{size}";
        }

        if (_model.IsUnion || _model.IsRecursive || context.VariableSlots.Any(slot => slot.Member.Type.For(Layouts.Canonical) is OptionalType))
        {
            return $"{CanonicalContext.Sizer}.Variable";
        }

        string sum = $"{context.Layout.Runs.Sum(run => run.Size)}";
        foreach (var slot in context.VariableSlots)
        {
            sum = $"{CanonicalContext.Sizer}.AddStaticSize{context[slot].BothArguments}({sum})";
        }

        return sum;
    }
}
