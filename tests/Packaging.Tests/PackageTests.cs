using System.IO.Compression;
using System.Reflection.PortableExecutable;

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

    [Fact]
    public void The_first_example_of_the_README_runs_as_pasted()
    {
        string example = File.ReadAllText(Checkout.PathOf("README.md")).Split("```csharp")[1].Split("```")[0];
        string output = Command.Dotnet(packages.Consumer("Pasted", ["FuelCodegen"], ("Program.cs", example)), "run").Succeeded();

        Assert.Equal("48 bytes: Invoice { Number = 7, Customer = Ada, Amounts = [100, 250] }", output.Trim());
    }

    [Fact]
    public void Every_package_has_one_version_a_readme_a_licence_and_for_a_library_symbols_and_docs()
    {
        string[] files = Directory.GetFiles(packages.Feed);
        Assert.Equal(
            Packages.Libraries.Append("FuelCodegen.Cli").Order(StringComparer.Ordinal),
            files.Select(IdOf).Order(StringComparer.Ordinal));
        Assert.All(files, file =>
        {
            using var package = ZipFile.OpenRead(file);
            var names = package.Entries.Select(entry => entry.FullName).ToHashSet();
            Assert.Superset(new HashSet<string> { "README.md", "LICENSE" }, names);
            if (IdOf(file) != "FuelCodegen.Cli")
            {
                Assert.Contains($"lib/net10.0/{IdOf(file)}.xml", names);
                using var library = new PEReader([.. Library(packages, IdOf(file))]);
                Assert.Contains(library.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
            }
        });

        string IdOf(string file) => Path.GetFileName(file).Replace($".{packages.Version}.nupkg", "", StringComparison.Ordinal);
    }

    [Fact]
    public void The_tool_installs_and_explains_a_transaction()
    {
        string tools = Path.Combine(packages.Scratch, "tools");
        Command.Dotnet(packages.Scratch, "tool", "install", "FuelCodegen.Cli", "--tool-path", tools, "--source", packages.Feed, "--version", packages.Version).Succeeded();

        string emptyScript = "0x" + new string('0', 2 * 96);
        Assert.Contains("Script", Command.Run(Path.Combine(tools, "fuel-tx"), tools, "explain", emptyScript).Succeeded(), StringComparison.Ordinal);
    }

    internal static byte[] Library(Packages packages, string id)
    {
        using var package = ZipFile.OpenRead(Path.Combine(packages.Feed, $"{id}.{packages.Version}.nupkg"));
        using var bytes = new MemoryStream();
        package.GetEntry($"lib/net10.0/{id}.dll")!.Open().CopyTo(bytes);
        return bytes.ToArray();
    }
}
