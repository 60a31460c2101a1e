using System.Text.RegularExpressions;

namespace FuelCodegen.Packaging.Tests;

/// <summary>What a user sees in the output of <c>dotnet build</c>, with only a package that depends on FuelCodegen referenced.</summary>
[Collection(nameof(Packages))]
public partial class AnalyzerTests(Packages packages)
{
    private const string Types = """
        using FuelCodegen;

        [CanonicalSerializable] public partial record Überweisung([WireLength(20)] byte[] From, ulong Amount, uint Fee);
        """;

    private const string Unsupported = """
        using FuelCodegen;

        [CanonicalSerializable]
        public partial record Quote(ulong Id, Uri Price)
        {
            public byte[] Bytes() => Canonical.Encode(this)[Offsets.Id..];
        }
        """;

    [Fact]
    public void A_build_shows_padding_a_change_to_the_lock_and_an_unsupported_member()
    {
        string folder = packages.Consumer("Locked", ["FuelCodegen.Transactions"], ("Program.cs", "return;"), ("Types.cs", Types), ("WireLayouts.txt", "# 100% ours; $(Kept) @(As) it is\\was\r\n"));
        string wireLayouts = Path.Combine(folder, "WireLayouts.txt");

        var accepted = Command.Dotnet(folder, "build", "-p:AcceptWireLayouts=true");

        Assert.True(accepted.ExitCode == 0, accepted.Output);
        Assert.Contains("Types.cs(3,83): warning FUEL030: 'From' holds 20 bytes at offset 0, which the wire pads with 4 more", accepted.Output, StringComparison.Ordinal);
        string locked = File.ReadAllText(wireLayouts);
        Assert.EndsWith(
            "# 100% ours; $(Kept) @(As) it is\\was\nformat 1\n\ncanonical Überweisung\n     0    24  From: bytes20\n    24     8  Amount: u64\n    32     8  Fee: u32\n".ReplaceLineEndings("\r\n"),
            locked,
            StringComparison.Ordinal);

        File.WriteAllText(Path.Combine(folder, "Types.cs"), Types.Replace("ulong Amount, uint Fee", "uint Fee, ulong Amount", StringComparison.Ordinal));
        File.WriteAllText(Path.Combine(folder, "Quote.cs"), Unsupported);
        var changed = Command.Dotnet(folder, "build", "--no-restore");

        Assert.Equal(["FUEL003", "FUEL050"], ErrorsOf(changed));
        Assert.Contains("Quote.cs(4,43): error FUEL003: 'Price' holds Uri", changed.Output, StringComparison.Ordinal);
        Assert.Contains("changed at 'Fee': WireLayouts.txt has 'Amount: u64' (8 bytes at offset 24), and the code has 'Fee: u32'", changed.Output, StringComparison.Ordinal);

        // The compiler's own errors in a method must not hide the cause, and a build that fails accepts nothing.
        File.WriteAllText(Path.Combine(folder, "Quote.cs"), Unsupported.Replace("partial ", "", StringComparison.Ordinal));
        Assert.Equal(["CS0103", "FUEL001"], ErrorsOf(Command.Dotnet(folder, "build", "--no-restore", "-p:AcceptWireLayouts=true")));
        Assert.Equal(locked, File.ReadAllText(wireLayouts));
    }

    private static IEnumerable<string> ErrorsOf(Command build) =>
        Error().Matches(build.Output).DistinctBy(error => error.Value).Select(error => error.Groups[1].Value).Order(StringComparer.Ordinal);

    [GeneratedRegex(@"\S*: error (\w+)")]
    private static partial Regex Error();
}
