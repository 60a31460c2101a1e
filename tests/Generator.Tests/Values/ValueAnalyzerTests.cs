using FuelCodegen.Generator.Tests.Analyzers;

namespace FuelCodegen.Generator.Tests.Values;

public class ValueAnalyzerTests
{
    [Fact]
    public void What_cannot_be_written_is_one_error_at_the_place_of_use()
    {
        var messages = Marked.Check("""
            [CanonicalSerializable] public partial record Box<T>(T Value);
            [CanonicalSerializable] public partial record Pair<T>([WireLength(2)] T[] Both);
            [CanonicalSerializable] public partial record Tag<T>(ulong Id);
            [CanonicalSerializable] public partial record Holder(Box<ulong> A, Box<Box<Uri>>[] {|FUEL070:B|}, Tag<Uri> C);
            public record Plain(int A);

            public static partial class Uses
            {
                public static void Run(byte[] bytes, string? maybe, Holder.View view)
                {
                    {|FUEL070:Canonical.Encode|}(new Plain(1));
                    {|FUEL070:Canonical.Decode<Box<string?>>|}(bytes);
                    {|FUEL070:Postcard.Decode<Box<ulong>>|}(bytes);
                    {|FUEL070:Packed.Encode|}(System.Numerics.BigInteger.One);
                    {|FUEL070:Canonical.Encode|}(new Hidden[1]);
                    {|FUEL070:Canonical.Encode|}(new Pair<byte>([1, 2]));
                    {|FUEL070:Canonical.Encode|}(view.AOffset);
                    Canonical.Encode<long>(view.AOffset);
                    Canonical.Encode(maybe);
                    Canonical.Encode(new Hidden(1));
                    Canonical.Encode(new Tag<object>(1));
                    Canonical.Encode(new Pair<ushort>([1, 2]));
                    Postcard.Encode((1, "a", new Dictionary<Guid, decimal[]>()));
                    _ = new Box<object>(1);
                }

                [CanonicalSerializable] private partial record Hidden(ulong A);
            }
            """);

        string[] causes = ["Uri has no such form", "mark it [CanonicalSerializable]", "the '?' of string?", "mark it [PostcardSerializable]", "[PackedAs]", "make that internal", "'Both'", "spell out"];
        Assert.All(causes.Zip(messages), pair => Assert.Contains(pair.First, pair.Second));
    }

    [Fact]
    public void An_enum_that_a_layout_cannot_number_is_refused_as_it_is_in_a_member() => Assert.All(
        Marked.Check("""
            public enum Sign { Minus = -1, Zero }
            public static class Uses { public static byte[] Run(Sign[] signs) => {|FUEL070:Postcard.Encode|}(signs); }
            public static class Calls { public static byte[] Run(Sign sign) => {|FUEL070:Sway.Encode|}(sign); }
            """),
        message => Assert.Contains("the value -1", message));

    [Fact]
    public void A_project_that_uses_only_marked_types_registers_nothing() => Assert.DoesNotContain(
        Build.Of("""
            using FuelCodegen;
            [CanonicalSerializable] partial record Signed<T>(T Value) where T : ICanonical<T>;
            static class Uses { public static byte[] Run() => Canonical.Encode(new Signed<Bytes32>(default)); }
            """).Clean().Generated,
        file => file.HintName.StartsWith("WireValues", StringComparison.Ordinal));

    [Fact]
    public void Two_assemblies_that_give_a_type_different_bytes_cannot_both_load()
    {
        var library = Build.Of("public static class Library { public static byte[] Run() => FuelCodegen.Postcard.Encode(new System.DateOnly[0][]); }");
        var program = Build.Against("""
            using System; using FuelCodegen;
            [assembly: WireConversion(typeof(AsYear))]
            class AsYear : IWireConversion<DateOnly, int> { public static int ToWire(DateOnly day) => day.Year; public static DateOnly FromWire(int year) => new(year, 1, 1); }
            public static class Program { public static byte[] Run() => [.. Postcard.Encode(new DateOnly[0][]), .. Library.Run()]; }
            """, library);

        var thrown = Assert.ThrowsAny<Exception>(() => program.Load().GetType("Program")!.GetMethod("Run")!.Invoke(null, null));

        Assert.Contains("Two assemblies give System.DateOnly[][] different bytes", thrown.GetBaseException().Message);
    }

    [Fact]
    public void A_conversion_that_does_not_apply_or_leads_nowhere_is_reported_at_the_member() => Marked.Check("""
        public class ToObject : IWireConversion<Uri, object> { public static object ToWire(Uri value) => value; public static Uri FromWire(object wire) => (Uri)wire; }
        public class Round : IWireConversion<Uri, Uri[]> { public static Uri[] ToWire(Uri value) => []; public static Uri FromWire(Uri[] wire) => wire[0]; }
        [CanonicalSerializable] public partial record A([{|FUEL014:WireConversion(typeof(ToObject))|}] ulong Number);
        [CanonicalSerializable] public partial record B([WireConversion(typeof(ToObject))] Uri {|FUEL003:Link|});
        [CanonicalSerializable] public partial record C([WireConversion(typeof(Round))] Uri {|FUEL003:Link|});
        [CanonicalSerializable] public partial record D([{|FUEL014:WireLength(2)|}] HashSet<ulong> Set);
        """);
}
