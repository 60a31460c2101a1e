namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>Doing what a message says leads to working code that loses nothing.</summary>
public class AdviceTests
{
    [Theory]
    [InlineData("public partial record Held(ulong A);", "mark that type [CanonicalSerializable]")]
    [InlineData("public partial record Held(ulong A, Held? Next);", "mark that type [CanonicalSerializable]")]
    [InlineData("public record Held(ulong A);", "mark that type [CanonicalSerializable], and make it partial")]
    [InlineData(
        "public partial record Held(Inner[] A); public partial class Inner { public ulong B { get; } }",
        "mark that type and what it holds (Inner) [CanonicalSerializable], and give Inner.B an init accessor")]
    [InlineData(
        "public abstract record Held; public record One : Held;",
        "make it a union, with [CanonicalSerializable] on it, [Variant(n)] on each type that derives from it, and partial on all")]
    [InlineData(
        "public interface Held; public struct One : Held;",
        "make it a union, with [CanonicalSerializable] on it, [Variant(n)] on each type that derives from it, and partial on all")]
    [InlineData(
        "public class Held; public class One : Held { public ulong A; }",
        "make it a union, with abstract and [CanonicalSerializable] on it, "
            + "[Variant(n)] on each type that derives from it, and partial on all")]
    [InlineData(
        "public partial record Held(Box<Inner[]> A); public partial record Box<T>(T Item); public partial record Inner(ulong B);",
        "mark that type and what it holds (Box<T>, Inner) [CanonicalSerializable]")]
    public void Marking_is_advised_with_all_that_it_takes(string held, string advice) => Assert.EndsWith($"; {advice}", MessageFor(held));

    [Theory]
    [InlineData("public class Held { private ulong _a; public ulong Next() => _a++; }", "'_a' is off the wire")]
    [InlineData("public class Held { ulong _a; public ulong Id; public ulong A { get => _a; set => _a = value; } }", "'A' is off the wire")]
    [InlineData("public record Held(Inner A); public record Inner(Uri Site);", "'Site' holds Uri")]
    [InlineData("public record Held(Box<Uri> A); public record Box<T>(T Item);", "'Box<Uri>' holds Uri")]
    [InlineData("public class Held : List<ulong>;", "cannot be serialized with its base")]
    [InlineData("public class Held { public Held(int seed) { } public ulong A; }", "no constructor")]
    [InlineData("public class Held { public readonly ulong A = 1; }", "decoding 'Held' cannot set it")]
    [InlineData("public record Held(ulong A, Held Next);", "leads back to its own type")]
    public void Marking_is_not_advised_where_it_would_not_do(string held, string reason)
    {
        string message = MessageFor(held);

        Assert.DoesNotContain("mark that type", message, StringComparison.Ordinal);
        Assert.Contains(reason, message.Split("since marking it is not enough: ")[1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_plain_value_gets_the_same_advice()
    {
        var messages = Marked.Check("""
            public record Open(ulong A);
            public class Secret { private ulong _a; public ulong Next() => _a++; }
            public static class Use
            {
                public static object All() =>
                    ({|FUEL070:Canonical.Encode|}(new Open(1)), {|FUEL070:Canonical.Encode|}(new Secret[0]));
            }
            """);

        Assert.EndsWith("mark it [CanonicalSerializable], and make it partial", messages[0]);
        Assert.Contains("; give it a [WireConversion]", messages[1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_member_that_cannot_be_set_gets_a_remedy_that_fits_it() => Assert.Equal(
        ["give it an init accessor or a constructor parameter", "take it in a constructor, or remove readonly"],
        Marked.Check("""
            [CanonicalSerializable]
            public partial class Stuck { public ulong {|FUEL007:A|} { get; } public readonly ulong {|FUEL007:B|} = 1; }
            """).Select(message => message.Split("; ")[1].Split(", or keep it off the wire")[0]));

    [Theory]
    [InlineData("Uri", "give it a [WireConversion]")]
    [InlineData("object[]", "declare the type that it holds")]
    [InlineData("int[,]", "make it an array of arrays")]
    [InlineData("T?", "constrain T to struct or to class")]
    public void A_type_that_cannot_be_marked_gets_the_remedy_that_fits_it_first(string type, string remedy) => Assert.StartsWith(
        remedy,
        Assert.Single(Marked.Check($"[CanonicalSerializable] public partial record Holder<T>({type} {{|FUEL003:Held|}});")).Split("; ")[1]);

    private static string MessageFor(string held) =>
        Assert.Single(Marked.Check("[CanonicalSerializable] public partial record Holder(Held {|FUEL004:Held|});" + held));
}
