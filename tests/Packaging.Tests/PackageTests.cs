namespace FuelCodegen.Packaging.Tests;

[Collection(nameof(Packages))]
public class PackageTests(Packages packages)
{
    internal static (string Name, string Text)[] Sample(string name) =>
        [.. Directory.GetFiles(Checkout.PathOf($"samples/{name}"), "*.cs").Select(file => (Path.GetFileName(file), File.ReadAllText(file)))];

    internal static void AssertQuickstartRan(string output)
    {
        Assert.Contains("An invoice takes 48 bytes, and decodes to an equal one: True", output, StringComparison.Ordinal);
        Assert.Contains("Its id on mainnet is 0xd3bf1d57eb3157c331dd36283bf18033519fc82121b6cd31caea70af5802d44a", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_reference_to_the_transactions_package_alone_brings_the_generator() =>
        AssertQuickstartRan(Command.Dotnet(packages.Consumer("Quickstart", ["FuelCodegen.Transactions"], Sample("Quickstart")), "run").Succeeded());
}
