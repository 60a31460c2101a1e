using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Tells System.Text.Json of a union's variants. It would write each as an empty object otherwise.</summary>
internal static class JsonEmitter
{
    private const string Json = "global::System.Text.Json.Serialization";

    public static IEnumerable<string> Attributes(TypeModel model) => model.JsonVariants.Any(variant => variant.Arguments.Count > 0)
        ? model.JsonVariants.Select(Generic).Prepend($"[{Json}.JsonConverterAttribute(typeof({Syntax.Codecs}.GenericUnionJsonConverter))]")
        : model.JsonVariants.Select(variant => $"[{Json}.JsonDerivedTypeAttribute({Named(variant)})]");

    private static string Generic(JsonVariant variant) =>
        $"[{Syntax.Codecs}.GenericJsonVariantAttribute"
            + $"({Named(variant)}, {Syntax.List(variant.Arguments.Select(index => Syntax.Number(index)))})]";

    private static string Named(JsonVariant variant) => $"typeof({variant.Type}), {Syntax.Literal(variant.Name)}";
}
