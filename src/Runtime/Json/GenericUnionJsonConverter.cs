using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace FuelCodegen.Codecs;

/// <summary>For generated code: a variant of a generic union, which <see cref="JsonDerivedTypeAttribute"/> cannot name.</summary>
/// <param name="definition">The variant, without type arguments.</param>
/// <param name="name">Its <c>$type</c>.</param>
/// <param name="arguments">For each of its type parameters, which of the union's that is.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Interface, AllowMultiple = true, Inherited = false)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GenericJsonVariantAttribute(Type definition, string name, params int[] arguments) : Attribute
{
    internal string Name => name;

    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The union's codec names each variant with these arguments.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The union's codec names each variant with these arguments.")]
    internal Type Under(Type union) => definition.MakeGenericType([.. arguments.Select(index => union.GenericTypeArguments[index])]);
}

/// <summary>For generated code: gives a generic union the JSON that System.Text.Json gives any other, with a <c>$type</c> first.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GenericUnionJsonConverter : JsonConverterFactory
{
    private const string Discriminator = "$type";
    private const int DefaultMaxDepth = 64;

    [ThreadStatic]
    private static int _depth;

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsDefined(typeof(GenericJsonVariantAttribute), inherit: false);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) => new Exact(typeToConvert);

    private sealed class Exact(Type union) : JsonConverter<object>
    {
        private readonly Dictionary<string, Type> _variants = union.GetCustomAttributes(typeof(GenericJsonVariantAttribute), inherit: false)
            .Cast<GenericJsonVariantAttribute>()
            .ToDictionary(variant => variant.Name, variant => variant.Under(union));

        public override bool CanConvert(Type typeToConvert) => typeToConvert == union;

        public override object? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var json = JsonNode.Parse(ref reader) as JsonObject;
            if (json?[Discriminator] is not { } name || !_variants.TryGetValue(name.ToString(), out var variant))
            {
                throw new JsonException($"{union.Name} is an object whose {Discriminator} is one of {string.Join(", ", _variants.Keys)}.");
            }

            json.Remove(Discriminator);
            return json.Deserialize(options.GetTypeInfo(variant));
        }

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
        {
            string name = _variants.FirstOrDefault(variant => variant.Value == value.GetType()).Key
                ?? throw new NotSupportedException($"{value.GetType().Name} is no variant of {union.Name}.");
            writer.WriteStartObject();
            writer.WriteString(Discriminator, name);
            foreach (var property in Serialize(value, options).EnumerateObject())
            {
                property.WriteTo(writer);
            }

            writer.WriteEndObject();
        }

        // Each level starts a serializer of its own, and none of those would notice a cycle.
        private static JsonElement Serialize(object variant, JsonSerializerOptions options)
        {
            try
            {
                return ++_depth <= (options.MaxDepth == 0 ? DefaultMaxDepth : options.MaxDepth)
                    ? JsonSerializer.SerializeToElement(variant, options.GetTypeInfo(variant.GetType()))
                    : throw new JsonException($"{variant.GetType().Name} contains itself, or is nested deeper than MaxDepth allows.");
            }
            finally
            {
                _depth--;
            }
        }
    }
}
