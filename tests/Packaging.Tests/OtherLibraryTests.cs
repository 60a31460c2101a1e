using System.Text.RegularExpressions;

namespace FuelCodegen.Packaging.Tests;

/// <summary>The packages beside the real libraries and tools that people use them with. The projects are in Consumers.</summary>
[Collection(nameof(Packages))]
public partial class OtherLibraryTests(Packages packages)
{
    private const string Id = "0102030405060708";
    private const string Toolkit = """<PackageReference Include="CommunityToolkit.Mvvm" Version="8.4.2" />""";

    [Fact]
    public void Ids_unions_and_view_models_pass_through_the_web_stack_configuration_and_databases()
    {
        string project = WebProject("Web", properties: "", $"""
            {Toolkit}
            <PackageReference Include="Dapper" Version="2.1.89" />
            <PackageReference Include="Microsoft.AspNetCore.OpenApi" Version="10.0.15" />
            <PackageReference Include="Microsoft.EntityFrameworkCore.Sqlite" Version="10.0.15" />
            <PackageReference Include="Newtonsoft.Json" Version="13.0.4" />
            <PackageReference Include="xunit.assert" Version="2.9.3" />
            """);

        Assert.Equal(
            $$"""
            route: True
            query: {{Id}} {{Id}} 2 {{Id}}
            bad route: BadRequest
            mvc: {{Id}} 17 [{{Id}}, 3]
            bad mvc: BadRequest
            body: {{Id}} {{Id}} Card { Order = {{Id}} }
            openapi route: string
            openapi mvc: string
            openapi body: string null|string string string string
            openapi slim: string
            configuration: {{Id}} {{Id}} {{Id}} {{Id}} {{Id}}
            bad configuration: OrderId takes 16 hex digits, not 2.
            newtonsoft: {"0x{{Id}}":"0x{{Id}}"} [{{Id}}, {{Id}}]
            context: {{Id}} 68
            toolkit: 00000000000000030000000000000004 3
            ef core: {{Id}}
            dapper: 0000000000000000 {{Id}}
            equivalent: True
            """,
            Command.Dotnet(project, "run").Succeeded().ReplaceLineEndings("\n").Trim());

        // Without its native libraries, the program is where one in WebAssembly is.
        string output = Path.Combine(project, "bin/Debug/net10.0");
        Directory.Delete(Path.Combine(output, "runtimes"), recursive: true);
        Assert.Matches(
            @"implement ISigner for it, and pass that to SignAsync\.\s+signed: 7", Command.Dotnet(output, "Web.dll", "sign").Succeeded());
    }

    [Fact]
    public void One_run_of_dotnet_format_makes_every_safe_fix_and_no_decision()
    {
        const string AsUnderNativeAot = """
            <EnableConfigurationBindingGenerator>true</EnableConfigurationBindingGenerator>
            <EnableRequestDelegateGenerator>true</EnableRequestDelegateGenerator>
            """;
        string project = WebProject("Untidy", AsUnderNativeAot, Toolkit);

        // Order.View is in a signature, so the compiler runs no analyzer.
        Assert.Superset(new HashSet<string> { "Safe.cs CS0426", "Safe.cs FUEL001" }, Reported(Command.Dotnet(project, "build")));

        Assert.Equal(0, Command.Dotnet(project, "format", "--no-restore").ExitCode);

        Assert.All(
            Files("Untidy").Where(file => file.Name != "Safe.cs"),
            file => Assert.Equal(file.Text, File.ReadAllText(Path.Combine(project, file.Name))));
        Assert.Equal(
            [
                "Decisions.cs FUEL003", "Decisions.cs FUEL018", "Decisions.cs FUEL021", "Decisions.cs FUEL030", "Decisions.cs FUEL034",
                "Decisions.cs FUEL050", "Program.cs FUEL027", "Program.cs FUEL028",
            ],
            Reported(Command.Dotnet(project, "build", "--no-restore", "-p:NoWarn=FUEL052")).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_project_on_an_older_framework_is_refused_at_restore()
    {
        string[] libraries =
        [
            .. Directory.GetFiles(packages.Feed)
                .Select(package => Path.GetFileName(package).Replace($".{packages.Version}.nupkg", "", StringComparison.Ordinal))
                .Where(id => id != "FuelCodegen.Cli"),
        ];
        string project = packages.Consumer("Older", libraries);
        string file = Path.Combine(project, "Older.csproj");
        File.WriteAllText(file, File.ReadAllText(file).Replace(
            "<TargetFramework>net10.0</TargetFramework>",
            "<TargetFrameworks>net8.0;netstandard2.0</TargetFrameworks><UseAppHost>false</UseAppHost>"
                + "<DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences>",
            StringComparison.Ordinal));

        var restore = Command.Dotnet(project, "restore");

        Assert.NotEqual(0, restore.ExitCode);
        Assert.Contains("FuelCodegen", libraries);
        foreach (string id in libraries)
        {
            Assert.Matches($@"error NU1202: Package {id} \S+ is not compatible with net8\.0 .* supports: net10\.0", restore.Output);
            Assert.Matches($@"error NU1202: Package {id} \S+ is not compatible with netstandard2\.0 .* supports: net10\.0", restore.Output);
        }
    }

    private static (string Name, string Text)[] Files(string name) =>
    [
        .. Directory.GetFiles(Checkout.PathOf($"tests/Packaging.Tests/Consumers/{name}"))
            .Select(file => (Path.GetFileName(file), File.ReadAllText(file))),
    ];

    /// <summary>Each diagnostic's file and id. No file here should have one id twice.</summary>
    private static HashSet<string> Reported(Command build)
    {
        var found = Diagnostic()
            .Matches(build.Output)
            .DistinctBy(match => match.Value)
            .Select(match => $"{match.Groups[1]} {match.Groups[2]}")
            .ToList();
        Assert.Distinct(found);
        return [.. found];
    }

    private string WebProject(string name, string properties, string references)
    {
        string lines = $"""
            <PropertyGroup><RestoreAdditionalProjectSources>{packages.Feed}</RestoreAdditionalProjectSources>{properties}</PropertyGroup>
            <ItemGroup><PackageReference Include="FuelCodegen.Transactions" Version="{packages.Version}" />{references}</ItemGroup>
            """;
        string folder = packages.Project(name, lines, Files(name));
        string file = Path.Combine(folder, $"{name}.csproj");
        File.WriteAllText(file, File.ReadAllText(file).Replace("Microsoft.NET.Sdk", "Microsoft.NET.Sdk.Web", StringComparison.Ordinal));
        return folder;
    }

    [GeneratedRegex(@"([\w.]+)\(\d+,\d+\): (?:error|warning) (\w+)")]
    private static partial Regex Diagnostic();
}
