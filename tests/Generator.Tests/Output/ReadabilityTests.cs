using System.Text.RegularExpressions;

namespace FuelCodegen.Generator.Tests.Output;

public partial class ReadabilityTests
{
    private const string Ordinary = """
        using System;
        using System.Collections.Generic;
        using Catalog;
        using FuelCodegen;

        namespace Catalog { public enum Currency { Euro, Dollar } }

        NAMESPACE
            [CanonicalSerializable] public sealed partial record Address(string Street, string City);

            [CanonicalSerializable, PostcardSerializable]
            public sealed partial record PurchaseOrderLine(string Product, uint Quantity, ulong? Discount, Currency Currency);

            [CanonicalSerializable]
            public partial record PurchaseOrder(
                ulong Number, Bytes32 Hash, Address Address, bool IsPaid, string? Note,
                List<PurchaseOrderLine> Lines, ReadOnlyMemory<byte> Scan);

            [CanonicalSerializable, PostcardSerializable]
            public sealed partial record Sale(
                Guid Id, DateTime At, decimal Price, (int Row, int Seat) Place, Dictionary<string, uint> Tags);

            public static class Plain { public static byte[] Encode(Currency[] all) => Canonical.Encode(all); }

            [PackedSerializable] public readonly partial record struct OrderKey(uint Day, Bytes32 Hash);
        END
        """;

    private static readonly Lazy<string> Invoice =
        new(() => TextOf(Build.Of(File.ReadAllText(Checkout.PathOf("samples/Quickstart/Invoice.cs")))).Single());

    [Theory]
    [InlineData("namespace Company.Product.Orders {", "}")]
    [InlineData("", "")]
    public void Ordinary_records_have_no_qualified_name_long_line_or_pragma(string start, string end)
    {
        string source = Ordinary.Replace("NAMESPACE", start, StringComparison.Ordinal).Replace("END", end, StringComparison.Ordinal);
        var lines = TextOf(Build.Of(source).Clean()).Append(Invoice.Value).SelectMany(text => text.Split('\n')).ToList();

        Assert.DoesNotContain(
            lines,
            line => line.Contains("global::", StringComparison.Ordinal) && !line.StartsWith("using ", StringComparison.Ordinal));
        Assert.DoesNotContain(lines, line => line.Length > 140);
        Assert.DoesNotContain(lines, line => line.StartsWith("#pragma", StringComparison.Ordinal));
    }

    [Fact]
    public void The_layout_table_is_written_once() => Assert.Single(TableHead().Matches(Invoice.Value));

    [Fact]
    public void The_manual_shows_the_real_opening_of_Invoice()
    {
        string file = Invoice.Value;
        int start = file.IndexOf("/// <remarks>", StringComparison.Ordinal);
        int end = file.IndexOf("\n    }\n", file.IndexOf(".Decode(ReadOnlySpan", StringComparison.Ordinal), StringComparison.Ordinal);
        string opening = $"```cs\n{file[start..end]}\n    }}\n```";

        Assert.True(
            File.ReadAllText(Checkout.PathOf("docs/generated-code.md")).Contains(opening, StringComparison.Ordinal),
            $"docs/generated-code.md should show:\n{opening}");
    }

    [Fact]
    public void A_member_is_new_only_where_a_base_type_has_one_of_its_name()
    {
        var library = Build.Of("""
            [FuelCodegen.CanonicalSerializable(FieldTraits = true)] public partial record Far(ulong A, ulong[] B);
            """);

        // The compiler warns both of a missing `new` and of a needless one.
        var user = Build.Against("""
            using FuelCodegen;
            [CanonicalSerializable] public partial record Near(ulong A, ulong[] B, string C) : Far(A, B);
            [CanonicalSerializable] public partial record Nearer(ulong A, ulong[] B, string C, uint[] D) : Near(A, B, C);
            [CanonicalSerializable] public partial record Empty;
            [CanonicalSerializable] public partial record Filled(string A) : Empty;
            [PostcardSerializable] public partial record Other(string A)
            {
                [CanonicalSerializable] public partial record Inside(string A, string B) : Other(A);
            }
            [CanonicalSerializable] public partial interface IAny;
            [CanonicalSerializable] public partial interface ISome : IAny;
            [Variant(0)] public partial record struct One(string A) : ISome;
            """, library).Clean();

        Assert.DoesNotContain(TextOf(user), text => text.Contains("#pragma", StringComparison.Ordinal));
        Assert.Contains(TextOf(user), text => text.Contains("public new int COffset", StringComparison.Ordinal));
    }

    private static IEnumerable<string> TextOf(Build build) => build.Generated.Select(file => file.SourceText.ToString());

    [GeneratedRegex("offset +size +member")]
    private static partial Regex TableHead();
}
