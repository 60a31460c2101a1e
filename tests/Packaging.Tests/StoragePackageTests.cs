namespace FuelCodegen.Packaging.Tests;

[Collection(nameof(Packages))]
public class StoragePackageTests(Packages packages)
{
    [Fact]
    public void The_RocksDb_package_brings_the_table_generator_and_the_native_library()
    {
        string project = packages.Consumer("ChainStore", ["FuelCodegen.Storage.RocksDb", "FuelCodegen.Node"], PackageTests.Sample("ChainStore"));

        // Dynamic code is off, as it is under Native AOT.
        string output = Command.Dotnet(project, "run", "-p:DynamicCodeSupport=false", "--", "--database", Path.Combine(project, "chain")).Succeeded();

        Assert.Contains("Unspent coins 5, unspent messages 1", output, StringComparison.Ordinal);
    }
}
