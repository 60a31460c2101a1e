namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>The contexts here are bare classes: only their attributes count. The packaging tests run a real one.</summary>
public class JsonContextTests
{
    [Fact]
    public void What_a_context_reaches_in_its_own_project_is_reported() => Marked.Check("""
        using System.Text.Json.Serialization;

        [FixedBytes(8)] public partial struct {|FUEL025:Direct|};
        [FixedBytes(8)] public partial struct {|FUEL025:Key|};
        [FixedBytes(8)] public partial struct {|FUEL025:Inherited|};
        [FixedBytes(8)] public partial struct {|FUEL025:InVariant|};
        [FixedBytes(8)] public partial struct {|FUEL025:Typed|}<T>;
        [CanonicalSerializable] public abstract partial record {|FUEL026:Shape|};
        [Variant(0)] public partial record Dot(InVariant Id) : Shape;

        [FixedBytes(8)] public partial struct Unused;
        [FixedBytes(8)] public partial struct Ignored;
        [FixedBytes(8)] public partial struct InOptions;
        [FixedBytes(8)] public partial struct AtRunTime;
        [FixedBytes(8)] public partial struct OnProperty;
        [FixedBytes(8), JsonConverter(typeof(FixedBytesJsonConverter<Own>))] public partial struct Own;

        public record Base(Inherited? Parent);
        public record Page(Dictionary<Key, List<Shape>> Shapes, Typed<Page> Id, Bytes32 Hash, Own Own, InOptions A, AtRunTime B)
            : Base(Parent: null)
        {
            [JsonIgnore] public Ignored Ignored { get; init; }
            [JsonConverter(typeof(FixedBytesJsonConverter<OnProperty>))] public OnProperty OnProperty { get; init; }
        }

        [JsonSourceGenerationOptions(Converters = [typeof(FixedBytesJsonConverter<InOptions>)])]
        [JsonSerializable(typeof(Direct)), JsonSerializable(typeof(Page[]))]
        public class Context { public static JsonConverter Converter => new FixedBytesJsonConverter<AtRunTime>(); }
        """);
}
