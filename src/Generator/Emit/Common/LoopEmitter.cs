using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>
/// Gives a codec its own copy of the runtime's loops over a list's elements. The runtime shares one slow copy of generic code among
/// all reference types, but inlined into these methods the loops are compiled for the one codec.
/// </summary>
internal static class LoopEmitter
{
    /// <summary>Writes the loops of a type that is its own codec. A struct needs none, since no generic code is shared for it.</summary>
    public static void OfOwnType(CodeWriter code, TypeModel model, Layouts layout)
    {
        if (!model.Form.IsValueType)
        {
            Emit(code, layout, model.Scope.Name, model.Scope.Name, triesBulk: false);
        }
    }

    /// <summary>A subclass of a codec that is a class, for the elements of a list.</summary>
    /// <param name="triesBulk">Whether the codec has public methods that may take the elements in bulk.</param>
    public static string Derive(HelperClass helpers, string preferred, Layouts layout, string type, string codec, bool triesBulk = false) =>
        helpers.Declare(preferred, $"loops {layout} {codec}", (code, name) =>
        {
            using (code.Block($"public abstract class {name} : {codec}, {Syntax.Runtime}.I{layout}<{type}>"))
            {
                Emit(code, layout, type, codec, triesBulk);
            }
        });

    /// <summary>The signature of TryEncodeElements.</summary>
    public static string Encoding(Layouts layout, string type) => $"static bool {Syntax.Runtime}.I{layout}<{type}>.TryEncodeElements("
        + $"scoped global::System.ReadOnlySpan<{type}> values, ref {Syntax.Runtime}.{layout}Writer writer)";

    /// <summary>The signature of TryDecodeElements.</summary>
    public static string Decoding(Layouts layout, string type) => $"static bool {Syntax.Runtime}.I{layout}<{type}>.TryDecodeElements("
        + $"scoped global::System.Span<{type}> values, ref {Syntax.Runtime}.{layout}Reader reader)";

    private static void Emit(CodeWriter code, Layouts layout, string type, string codec, bool triesBulk)
    {
        string loops = $"{Syntax.Codecs}.{layout}Elements<{type}, {codec}>";
        string sizing = $"static long {Syntax.Runtime}.I{layout}<{type}>.SizeOfElements("
            + $"global::System.ReadOnlySpan<{type}> values, {Syntax.Runtime}.{layout}Sizer sizer)";
        string encodeInBulk = triesBulk ? "TryEncodeElements(values, ref writer) || " : "";
        string decodeInBulk = triesBulk ? "TryDecodeElements(values, ref reader) || " : "";
        code.Gap().Line(Syntax.NeverInline).Line($"{Encoding(layout, type)} => {encodeInBulk}{loops}.Encode(values, ref writer);");
        code.Gap().Line(Syntax.NeverInline).Line($"{Decoding(layout, type)} => {decodeInBulk}{loops}.Decode(values, ref reader);");
        code.Gap().Line($"{sizing} => {loops}.SizeOf(values, sizer);");
    }
}
