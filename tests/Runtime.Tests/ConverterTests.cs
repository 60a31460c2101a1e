using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuelCodegen.Runtime.Tests;

/// <summary>What other libraries learn of ids and unions through the framework's own attributes.</summary>
public partial class ConverterTests
{
    private static readonly JsonSerializerOptions ByHand = new() { Converters = { new AsText<Flag>() } };

    [Theory]
    [InlineData(typeof(Id))]
    [InlineData(typeof(Id?))]
    [InlineData(typeof(Id<Shape>))]
    public void An_id_converts_to_and_from_text(Type type)
    {
        var converter = TypeDescriptor.GetConverter(type);
        object? id = converter.ConvertFromInvariantString(" 0102030405060708 ");

        Assert.Equal("0x0102030405060708", converter.ConvertToInvariantString(id));
        Assert.Equal("\"0x0102030405060708\"", JsonSerializer.Serialize(id, type));
        Assert.Equal(id, JsonSerializer.Deserialize("\"0x0102030405060708\"", type));
        Assert.EndsWith(
            "takes 16 hex digits, not 2.", Assert.Throws<FormatException>(() => converter.ConvertFromInvariantString("01")).Message);
    }

    [Fact]
    public void A_union_round_trips_with_a_type_property() => RoundTrip<Shape>(
        """[{"$type":"Dot"},{"$type":"Group","Parts":[{"$type":"Dot"}],"Id":"0x0000000000000000"}]""",
        new Shape.Dot(),
        new Shape.Group([new Shape.Dot()], default));

    [Fact]
    public void An_interface_round_trips_with_its_structs() =>
        RoundTrip<IStep>("""[{"$type":"Move","Length":3},{"$type":"Stop"}]""", new Move(3), new Stop());

    [Fact]
    public void Variants_of_one_name_are_told_apart() => RoundTrip<Twin>(
        """[{"$type":"FuelCodegen.Runtime.Tests.ConverterTests.Twin.Same"},{"$type":"FuelCodegen.Runtime.Tests.ConverterTests.Same"}]""",
        new Twin.Same(),
        new Same());

    [Fact]
    public void A_generic_union_round_trips_too()
    {
        RoundTrip<Either<Id, Shape>>(
            """[{"$type":"Left","Value":"0x0000000000000000"},{"$type":"Right","Value":{"$type":"Dot"}}]""",
            new Either<Id, Shape>.Left(default),
            new Right<Shape, Id>(new Shape.Dot()));

        var refusal = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Either<Id, Id>>("{}"));
        Assert.Contains("$type is one of Left, Right", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_users_own_JSON_form_wins()
    {
        RoundTrip<Named>("""[{"kind":"only"}]""", new Named.Only());
        Assert.Equal("\"Raised { }\"", JsonSerializer.Serialize<Flag>(new Flag.Raised(), ByHand));
    }

    private static void RoundTrip<T>(string json, params T[] values)
    {
        Assert.Equal(json, JsonSerializer.Serialize(values));
        Assert.Equal(values, JsonSerializer.Deserialize<T[]>(json));
    }

    [FixedBytes(8)]
    private readonly partial struct Id;

    [FixedBytes(8)]
    private readonly partial struct Id<T>;

    [CanonicalSerializable]
    private abstract partial record Shape
    {
        [Variant(0)] public sealed partial record Dot : Shape;

        [Variant(1)] public sealed partial record Group(Shape[] Parts, Id Id) : Shape;
    }

    [CanonicalSerializable]
    private partial interface IStep;

    [Variant(0)]
    private readonly partial record struct Move(uint Length) : IStep;

    [Variant(1)]
    private sealed partial record Stop : IStep;

    [PostcardSerializable]
    private abstract partial record Twin
    {
        [Variant(0)] public sealed partial record Same : Twin;
    }

    [Variant(1)]
    private sealed partial record Same : Twin;

    [CanonicalSerializable]
    private abstract partial record Either<TLeft, TRight>
        where TLeft : ICanonical<TLeft>
        where TRight : ICanonical<TRight>
    {
        [Variant(0)] public sealed partial record Left(TLeft Value) : Either<TLeft, TRight>;
    }

    [Variant(1)]
    private sealed partial record Right<T, TOther>(T Value) : Either<TOther, T>
        where T : ICanonical<T>
        where TOther : ICanonical<TOther>;

    [CanonicalSerializable]
    [JsonPolymorphic(TypeDiscriminatorPropertyName = "kind"), JsonDerivedType(typeof(Only), "only")]
    private abstract partial record Named
    {
        [Variant(0)] public sealed partial record Only : Named;
    }

    [CanonicalSerializable]
    private abstract partial record Flag
    {
        [Variant(0)] public sealed partial record Raised : Flag;
    }

    private sealed class AsText<T> : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue($"{value}");
    }
}
