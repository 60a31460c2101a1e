using System.Globalization;

namespace FuelCodegen.Packaging.Tests;

/// <summary>The packages, packed once from the checkout, and a folder outside it for projects that use them.</summary>
public sealed class Packages : IDisposable
{
    private readonly Lazy<string> _feed;

    public Packages() => _feed = new(Pack);

    public static string[] Libraries { get; } =
    [
        "FuelCodegen", "FuelCodegen.Merkle", "FuelCodegen.Transactions", "FuelCodegen.Contracts", "FuelCodegen.Node",
        "FuelCodegen.Storage", "FuelCodegen.Storage.RocksDb", "FuelCodegen.GasPrice",
    ];

    /// <summary>Unique to this run, so that NuGet's cache cannot answer with an earlier one.</summary>
    public string Version { get; } = $"0.0.0-t{DateTime.UtcNow.Ticks.ToString(CultureInfo.InvariantCulture)}";

    public string Scratch { get; } = Directory.CreateTempSubdirectory("fuelcodegen-").FullName;

    public string Feed => _feed.Value;

    /// <summary>The copy of the checkout that <see cref="Feed"/> is packed from, so that packing disturbs no other test.</summary>
    public string Source => Path.Combine(Scratch, "source");

    /// <summary>How the libraries are built here. The checkout's own build has run the analyzers already.</summary>
    public string[] BuildProperties => [$"-p:Version={Version}", "-p:RunAnalyzers=false", "-p:NuGetAudit=false"];

    /// <summary>Writes a console project that refers to these packages and nothing else, and returns its folder.</summary>
    public string Consumer(string name, string[] packages, params (string Name, string Text)[] files) => Project(
        name,
        $"""
        <PropertyGroup><RestoreAdditionalProjectSources>{Feed}</RestoreAdditionalProjectSources></PropertyGroup>
        <ItemGroup>{string.Concat(packages.Select(package => $"""<PackageReference Include="{package}" Version="{Version}" />"""))}</ItemGroup>
        """,
        files);

    /// <summary>Writes a console project as <c>dotnet new</c> does, with some more lines, and returns its folder.</summary>
    public string Project(string name, string lines, params (string Name, string Text)[] files)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Scratch, name)).FullName;
        File.WriteAllText(Path.Combine(folder, $"{name}.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              {lines}
            </Project>
            """);
        foreach (var file in files)
        {
            File.WriteAllText(Path.Combine(folder, file.Name), file.Text);
        }

        return folder;
    }

    public void Dispose()
    {
        // Git leaves files that Windows will not delete.
        new DirectoryInfo(Scratch).EnumerateFiles("*", SearchOption.AllDirectories).Where(file => file.IsReadOnly).ToList().ForEach(file => file.IsReadOnly = false);
        Directory.Delete(Scratch, recursive: true);
        string cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES") ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        foreach (string package in Directory.Exists(cache) ? Directory.GetDirectories(cache, "fuel*") : [])
        {
            foreach (string ours in Directory.GetDirectories(package, Version + "*"))
            {
                Directory.Delete(ours, recursive: true);
            }
        }
    }

    private static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in from.EnumerateFiles())
        {
            file.CopyTo(Path.Combine(to, file.Name));
        }

        foreach (var folder in from.EnumerateDirectories().Where(folder => folder.Name is not (".git" or ".vs" or "bin" or "obj" or "artifacts" or "TestResults")))
        {
            Copy(folder, Path.Combine(to, folder.Name));
        }
    }

    private string Pack()
    {
        Copy(new DirectoryInfo(Checkout.Root), Source);
        Command.Dotnet(Source, ["pack", .. BuildProperties]).Succeeded();
        return Path.Combine(Source, "artifacts", "packages");
    }
}

[CollectionDefinition(nameof(Packages))]
public sealed class SharedPackages : ICollectionFixture<Packages>;
