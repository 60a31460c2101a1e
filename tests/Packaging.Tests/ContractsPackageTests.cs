namespace FuelCodegen.Packaging.Tests;

[Collection(nameof(Packages))]
public class ContractsPackageTests(Packages packages)
{
    private const string AbiFile = "abi/auction-abi.json";

    [Fact]
    public void A_new_project_needs_only_the_ABI_file_and_the_attribute_and_a_bad_file_is_reported_at_its_line()
    {
        string project = Sample("Auctions");
        AssertRan(Command.Dotnet(project, "run").Succeeded());

        string abi = Path.Combine(project, AbiFile);
        File.WriteAllText(
            abi, File.ReadAllText(abi).Replace("\"encodingVersion\": \"1\"", "\"encodingVersion\": \"0\"", StringComparison.Ordinal));
        string[] lines =
            [.. Command.Dotnet(project, "build", "--no-restore").Output.Split('\n', StringSplitOptions.TrimEntries).Distinct()];

        // The sample's signatures now name missing types, which would silence an analyzer.
        string ours = Assert.Single(lines, line => line.Contains(": error FUEL", StringComparison.Ordinal));
        Assert.Contains("auction-abi.json(4,22): error FUEL202", ours, StringComparison.Ordinal);
    }

    [InstallFact]
    public void A_contract_publishes_under_Native_AOT_with_no_warning_and_runs()
    {
        const string Roots = """<Project><ItemGroup><TrimmerRootAssembly Include="FuelCodegen.Contracts" /></ItemGroup></Project>""";
        string project = Sample("NativeAuctions", ("Directory.Build.props", Roots));
        Command.Dotnet(
            project,
            "publish",
            "--output",
            "out",
            "-p:PublishAot=true",
            "-p:InvariantGlobalization=true",
            "-p:StripSymbols=false").Succeeded();

        AssertRan(Command.Run(Path.Combine(project, "out", "NativeAuctions"), project).Succeeded());
    }

    private static void AssertRan(string output)
    {
        Assert.Contains("Signed a call of Auction.bid", output, StringComparison.Ordinal);
        Assert.Contains("The next bid must be at least 550", output, StringComparison.Ordinal);
        Assert.Contains("Logged: 500 for lot 7", output, StringComparison.Ordinal);
        Assert.Contains("reverted: BidError.TooLow { Value = 550 }", output, StringComparison.Ordinal);
    }

    private string Sample(string name, params (string Name, string Text)[] more)
    {
        string project = packages.Consumer(name, ["FuelCodegen.Contracts"], [.. PackageTests.Sample("Contract"), .. more]);
        Directory.CreateDirectory(Path.Combine(project, "abi"));
        File.Copy(Checkout.PathOf($"samples/Contract/{AbiFile}"), Path.Combine(project, AbiFile));
        return project;
    }
}
