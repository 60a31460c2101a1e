using System.Formats.Tar;
using System.IO.Compression;

namespace FuelCodegen.Packaging.Tests;

/// <summary>A test of the program that was written against the first release, which lies beside the checkout.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ReleasedFactAttribute : FactAttribute
{
    public const string Commit = "bbea054";

    public ReleasedFactAttribute() => Skip =
        new InstallFactAttribute().Skip
        ?? (!Directory.Exists(Folder) ? "It needs ../shared/released."
            : Command.Run("git", Checkout.Root, "cat-file", "-e", Commit).ExitCode != 0 ? $"It needs the commit {Commit}."
            : null);

    public static string Folder => Checkout.PathOf("../shared/released");
}

[Collection(nameof(Packages))]
public class ReleasedTests(Packages packages)
{
    [ReleasedFact]
    public void The_released_program_prints_the_same_when_compiled_again_and_as_the_release_generated_it()
    {
        string expected = File.ReadAllText(Path.Combine(ReleasedFactAttribute.Folder, "expected.txt"));
        string output = Build("Recompiled", packages.Feed, packages.Version);
        Assert.Equal(expected, Run(output));

        string version = packages.Version + "-released";
        string generatedThen = Build("AsReleased", PackRelease(version), version);
        File.Copy(Path.Combine(generatedThen, "Released.dll"), Path.Combine(output, "Released.dll"), overwrite: true);
        Assert.Equal(expected, Run(output));
    }

    private string Folder(string name) => Directory.CreateDirectory(Path.Combine(packages.Scratch, name)).FullName;

    private string PackRelease(string version)
    {
        string source = Folder("release");
        string archive = Path.Combine(packages.Scratch, "release.tar");
        Command.Run("git", Checkout.Root, "archive", "--output", archive, ReleasedFactAttribute.Commit).Succeeded();
        TarFile.ExtractToDirectory(archive, source, overwriteFiles: true);
        Command.Dotnet(source, ["pack", .. packages.BuildProperties, $"-p:Version={version}"]).Succeeded();
        return Path.Combine(source, "artifacts", "packages");
    }

    private string Build(string name, string feed, string version)
    {
        string project = Folder(name);
        foreach (string file in Directory.EnumerateFiles(ReleasedFactAttribute.Folder))
        {
            File.WriteAllBytes(Path.Combine(project, Path.GetFileName(file)), File.ReadAllBytes(file));
        }

        string[] properties = [$"-p:ProductVersion={version}", $"-p:RestoreAdditionalProjectSources={feed}", "-p:NuGetAudit=false"];
        Command.Dotnet(project, ["build", "--output", "out", .. properties]).Succeeded();
        return Path.Combine(project, "out");
    }

    private string Run(string output)
    {
        string stored = Folder("stored");
        using (var archive = new GZipStream(File.OpenRead(Path.Combine(ReleasedFactAttribute.Folder, "stored.tar.gz")), CompressionMode.Decompress))
        {
            TarFile.ExtractToDirectory(archive, stored, overwriteFiles: true);
        }

        return Command.Dotnet(output, "Released.dll").Succeeded() + Command.Dotnet(output, "Released.dll", "read", stored).Succeeded();
    }
}
