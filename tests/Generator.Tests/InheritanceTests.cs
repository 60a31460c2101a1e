using System.Reflection;
using FuelCodegen.Generator.Tests.Analyzers;
using FuelCodegen.Runtime.Tests;

namespace FuelCodegen.Generator.Tests;

/// <summary>A derived type never loses what its base says, and is never taken for its base.</summary>
public class InheritanceTests
{
    internal const string HiddenAttributes = """
        [CanonicalSerializable]
        public partial class Base
        {
            public Base() { }
            internal Base([Malleable] ulong given) => Given = given;

            [field: WireLength(1)] public ulong[] One { get; set; } = [7];
            [field: Malleable, WireOffset(8)] public ulong Backed { get; set; } = 9;
            public ulong Given { get; set; } = 5;
            [field: WireCodec(typeof(Days))] public TimeSpan Term { get; set; } = TimeSpan.FromDays(3);
        }

        [CanonicalSerializable] public partial class Middle(ulong own = 4) : Base { [field: Malleable] public ulong Own { get; } = own; }

        public sealed class Days : ICanonical<TimeSpan>
        {
            public static int StaticSize => 8;
            public static void EncodeStatic(in TimeSpan value, ref CanonicalWriter writer) => writer.WriteWord((ulong)value.Days);
            public static TimeSpan Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => TimeSpan.FromDays((int)reader.ReadUInt64(part, 0));
        }
        """;

    private const string Family = """
        [CanonicalSerializable(FieldTraits = true)] public partial class Base { public ulong X { get; init; } }
        [CanonicalSerializable(Prefix = 1)] public partial class Derived : Base { public ulong Y { get; init; } }

        [CanonicalSerializable]
        public abstract partial record Union
        {
            [Variant(0)] public partial record Short(byte[] Data) : Union;
            [Variant(1)] public sealed partial record Long(byte[] Data, ulong More) : Short(Data);
        }
        """;

    [Fact]
    public void Attributes_that_metadata_hides_hold_in_another_assembly()
    {
        var user = Build.Against(Marked.Usings + """
            [CanonicalSerializable]
            public partial class Derived(ulong own = 4) : Middle(own)
            {
                public static Derived Sample() => new();
                public const string Hex = "7 9 5 3 4";

                public static object Run() => Canonical.EncodeForSigning(Sample());
            }
            """, Build.Of(HiddenAttributes, Marked.Usings).Clean()).Clean().Load();

        Samples.Check(user);
        Assert.Equal(Hex.Words("7 0 0 3 0"), Run(user, "Derived"));
    }

    [Theory]
    [InlineData("((Base)new Derived()).WithX(5)")]
    [InlineData("((Base)new Derived()).XOffset")]
    [InlineData("((Union.Short)new Union.Long([1], 2)).DataOffset")]
    public void A_bases_member_refuses_a_derived_value_that_it_would_get_wrong(string expression) =>
        Assert.Contains("would drop its fields", Assert.Throws<EncodeException>(() => Evaluate(expression)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_derived_value_answers_for_itself_directly_and_through_a_trait() => Assert.Equal(
        (24, 8, 2ul),
        Evaluate("(new Union.Long([1], 2).DataOffset, ((IXField)new Derived()).XOffset, new Derived { Y = 2 }.WithX(5).Y)"));

    [Fact]
    public void State_that_no_member_shows_is_refused() => Marked.Check("""
        [CanonicalSerializable] public partial class {|FUEL010:Bag|} : System.Collections.ObjectModel.Collection<ulong>;
        [CanonicalSerializable] public partial class {|FUEL010:Pile|} : Stack<ulong>;
        [CanonicalSerializable] public partial class Raised : EventArgs;
        [CanonicalSerializable, System.Runtime.CompilerServices.InlineArray(4)] public partial struct {|FUEL002:Four|} { public ulong First; }
        """);

    [Fact]
    public void An_assemblys_codec_that_is_out_of_sight_is_one_error()
    {
        const string Codec = """
            class Ticks : ICanonical<TimeSpan>
            {
                public static int StaticSize => 8;
                public static void EncodeStatic(in TimeSpan value, ref CanonicalWriter writer) => writer.WriteWord(0);
                public static TimeSpan Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => default;
            }
            """;
        var library = Build.Of($"[assembly: WireCodec(typeof(Ticks))] [CanonicalSerializable] public partial record Timed(TimeSpan Term); internal {Codec}", Marked.Usings).Clean();

        Marked.Check("[CanonicalSerializable] public partial record {|FUEL014:Later|}(TimeSpan Term) : Timed(Term); [CanonicalSerializable] public partial record Holder(Timed Timed);", library);
        Marked.Check("[assembly: WireCodec(typeof(Ticks))] [CanonicalSerializable] public partial record Timed(TimeSpan {|FUEL014:Term|}); file " + Codec);
    }

    [Fact]
    public void A_variant_may_not_constrain_more_than_its_union() => Marked.Check("""
        [CanonicalSerializable] public abstract partial record Maybe<T> where T : ICanonical<T>;
        [Variant(0)] public partial record Any<TItem>(TItem Item) : Maybe<TItem> where TItem : ICanonical<TItem>;
        [{|FUEL012:Variant(1)|}] public partial record Value<T>(T Item) : Maybe<T> where T : struct, ICanonical<T>;
        [{|FUEL012:Variant(2)|}] public partial record Ordered<T>(T Item) : Maybe<T> where T : ICanonical<T>, IComparable<T>;
        """);

    private static object? Evaluate(string expression) =>
        Run(Build.Of(Family, $"public static class Probe {{ public static object Run() => {expression}; }}", Marked.Usings).Clean().Load(), "Probe");

    private static object? Run(Assembly assembly, string type) => assembly.GetType(type)!.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [], null);
}
