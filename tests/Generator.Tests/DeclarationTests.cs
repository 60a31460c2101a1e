using System.Globalization;

namespace FuelCodegen.Generator.Tests;

public class DeclarationTests
{
    public static string Source(string name)
    {
        using var reader = new StreamReader(typeof(DeclarationTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    [Theory]
    [InlineData("Names")]
    [InlineData("Construction")]
    [InlineData("Hierarchies")]
    [InlineData("Members")]
    [InlineData("Overloads")]
    public void Awkward_declarations_compile_without_a_warning_and_give_their_bytes(string file) => Samples.Check(Build.Of(Source(file)).Clean().Load());

    [Fact]
    public void The_compilers_culture_changes_nothing()
    {
        // Turkish casing, and a minus sign that is no hyphen.
        var awkward = (CultureInfo)CultureInfo.GetCultureInfo("tr-TR").Clone();
        awkward.NumberFormat.NegativeSign = "\u2212";
        Assert.Equal(GeneratedIn(CultureInfo.InvariantCulture), GeneratedIn(awkward));

        static List<string> GeneratedIn(CultureInfo culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                return [.. Build.Of(Source("Names"), Source("Construction")).Generated.Select(file => file.HintName + file.SourceText)];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }

    [Fact]
    public void Types_from_another_assembly_can_be_members_elements_bases_and_share_their_traits()
    {
        var library = Build.Of("""
            using FuelCodegen;
            namespace Shared;

            [FixedBytes(8)] public readonly partial struct Key;

            [CanonicalSerializable(FieldTraits = true)]
            public partial record Header(ulong Amount, [WireLength(2)] ulong[] Pair, string? Note, [WireIgnore] double Cache)
            {
                public byte Field;
                public byte Kept { get; private set; } = 6;
                public byte Alias { get => Field; set => Field = value; }
                [WireInvariant] protected static string? IsSmall(ulong amount) => amount > 9 ? "too large" : null;
            }

            [CanonicalSerializable] public readonly partial record struct Point(uint X, Key Key);

            [CanonicalSerializable]
            public abstract partial record Choice
            {
                [Variant(3)] public sealed partial record Only(string Text) : Choice;
            }

            [CanonicalSerializable] public partial record Box<T>(T Item) where T : ICanonical<T>;
            """).Clean();

        var user = Build.Against("""
            using FuelCodegen;
            namespace Shared
            {
                [CanonicalSerializable]
                public partial record Entry(Point At, Choice[] Choices, Box<Key> Boxed, ulong Amount, ulong[] Pair, string? Note) : Header(Amount, Pair, Note, 0);

                public static class Case
                {
                    public static Entry Sample() => new(new(7, default), [new Choice.Only("c")], new(default), 1, [2, 3], null) { Field = 5 };
                    public const string Hex = "1 2 3 0 5 6  7 0  1  0  3 1 <63";

                    public static ulong Sum(Entry entry, Header header) => Of(entry) + Of(header) + Other.Pay.Offsets.Amount;
                    private static ulong Of<T>(T value) where T : IAmountField<T> => value.WithAmount(2).Amount;
                    public static int Length(byte[] bytes) => new Entry.View(bytes).Choices[0].AsOnly().Text.Length;
                }
            }

            namespace Other
            {
                using Shared;

                [CanonicalSerializable(FieldTraits = true)] public partial record Pay(Point At, string Amount2, uint Amount);

                public static class Own
                {
                    public static uint Of(Pay pay) => ((IAmountField)pay).Amount;
                }
            }
            """, library).Clean();

        var assembly = user.Load();
        Samples.Check(assembly);
        Assert.Equal(24, assembly.GetType("Other.Pay+Offsets")!.GetField("Amount")!.GetValue(null));
        Assert.DoesNotContain(user.Generated, file => file.HintName.StartsWith("Shared.IAmountField", StringComparison.Ordinal));
    }
}
