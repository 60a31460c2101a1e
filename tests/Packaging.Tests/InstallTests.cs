using System.Text.RegularExpressions;

namespace FuelCodegen.Packaging.Tests;

/// <summary>A test that needs more than the .NET SDK: git, or a C compiler. CI runs these.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class InstallFactAttribute : FactAttribute
{
    public InstallFactAttribute() =>
        Skip = Environment.GetEnvironmentVariable("FUEL_INSTALL_CHECKS") is { Length: > 0 } ? null : "It needs git and a C compiler. Set FUEL_INSTALL_CHECKS=1 to run it.";
}

[Collection(nameof(Packages))]
public partial class InstallTests(Packages packages)
{
    [InstallFact]
    public void A_clone_works_by_project_reference_with_the_READMEs_lines_and_builds_the_very_bytes_that_were_packed()
    {
        byte[] packed = PackageTests.Library(packages, "FuelCodegen.Transactions");
        Command.Run("git", packages.Source, "init", "--quiet").Succeeded();
        Command.Run("git", packages.Source, "add", "--all").Succeeded();
        Command.Run("git", packages.Source, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false", "commit", "--quiet", "--message", "All").Succeeded();
        Command.Run("git", packages.Scratch, "clone", "--quiet", new Uri(packages.Source).AbsoluteUri, "FuelCodegen").Succeeded();

        string lines = XmlBlock().Match(File.ReadAllText(Checkout.PathOf("README.md"))).Groups[1].Value;
        string project = packages.Project("FromClone", lines, PackageTests.Sample("Quickstart"));
        PackageTests.AssertQuickstartRan(Command.Dotnet(project, ["run", "--configuration", "Release", .. packages.BuildProperties]).Succeeded());
        Assert.Equal(packed, File.ReadAllBytes(Path.Combine(project, "bin/Release/net10.0/FuelCodegen.Transactions.dll")));
    }

    [InstallFact]
    public void Native_AOT_publishes_every_library_with_no_warning_and_runs()
    {
        string[] libraries = Packages.Libraries;

        // A rooted library is compiled whole, so a warning shows even for code that this program does not call.
        string roots = $"""<Project><ItemGroup><TrimmerRootAssembly Include="{string.Join(';', libraries)}" /></ItemGroup></Project>""";
        string everyday = File.ReadAllText(Checkout.PathOf("tests/Packaging.Tests/Consumers/Native/Everyday.cs"));
        string project = packages.Consumer(
            "Native", libraries, [.. PackageTests.Sample("Quickstart"), ("Everyday.cs", everyday), ("Directory.Build.props", roots)]);
        File.AppendAllText(Path.Combine(project, "Program.cs"), "Everyday.Print();");
        Command.Dotnet(project, "publish", "--output", "out", "-p:PublishAot=true", "-p:InvariantGlobalization=true", "-p:StripSymbols=false").Succeeded();

        Assert.False(File.Exists(Path.Combine(project, "out", "Native.dll")));
        string output = Command.Run(Path.Combine(project, "out", "Native"), project).Succeeded();
        PackageTests.AssertQuickstartRan(output);
        Assert.EndsWith("True\n020002010178\n0000000500000006\n", output.ReplaceLineEndings("\n"), StringComparison.Ordinal);
    }

    [GeneratedRegex(@"```xml\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex XmlBlock();
}
