using System.Text;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Contracts.Tests.Generating;

/// <summary>Finding an ABI file, reading it as it was saved, and reading it no more often than it changes.</summary>
public class FileTests
{
    private static readonly string Abi = Project.Saved("sweep");

    [Fact]
    public void A_file_works_however_it_was_saved()
    {
        string expected = Project.Of(Abi).Clean().Generated;
        byte[][] savings =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Abi.ReplaceLineEndings("\r\n"))],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Abi)],
            [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Abi)],
            Encoding.Unicode.GetBytes(Abi),
            Encoding.BigEndianUnicode.GetBytes(Abi),
            Encoding.UTF8.GetBytes(JsonNode.Parse(Abi)!.ToJsonString()),
        ];

        Assert.Contains("ScriptCall<ulong> Main(", expected);
        Assert.All(savings, bytes => Assert.Equal(expected, Project.Of(Project.Plain, Project.File("abi/my-abi.json", bytes)).Generated));
    }

    [Theory]
    [InlineData(@"abi\\my-abi.json", "abi/my-abi.json")]
    [InlineData("./Abi/My-abi.json", "abi/my-abi.json")]
    [InlineData("../sway/out/release/my-abi.json", "../sway/out/release/my-abi.json")]
    [InlineData("my-abi.json", "my-abi.json")]
    public void A_path_is_taken_from_the_projects_folder(string written, string saved)
    {
        var decoy = Project.File("other/my-abi.json", [1]);
        var project =
            Project.Of($"[SwayProgram(\"{written}\")] partial class My;", decoy, Project.File(saved, Encoding.UTF8.GetBytes(Abi)));

        Assert.Empty(project.Reported);
        Assert.Contains(" Main(", project.Generated);
    }

    [Fact]
    public void An_edit_of_the_file_regenerates_and_no_other_edit_reads_it_again()
    {
        var file = Project.File("abi/my-abi.json", Encoding.UTF8.GetBytes(Abi));
        var notes = Project.File("notes.txt", [1]);

        var moved = Project.Of(Project.Plain, file, notes).Edit($"class Other;\n\n{Project.Plain}");
        var noted = moved.Replace(notes, Project.File("notes.txt", [2]));
        var extended = noted.Edit(Project.Plain + "partial class My { int Count => 1; }");
        var changed = extended.Replace(
            file,
            Project.File("abi/my-abi.json", Encoding.UTF8.GetBytes(Abi.Replace("\"assets\"", "\"coins\"", StringComparison.Ordinal))));

        Assert.Equal((1, 0), (file.Reads, notes.Reads));
        Assert.All([moved, noted], project => Assert.Equal(IncrementalStepRunReason.Cached, EmitReason(project)));
        Assert.Equal(IncrementalStepRunReason.Modified, EmitReason(changed));
        Assert.Contains("> coins, ", changed.Generated);
    }

    private static IncrementalStepRunReason EmitReason(Project project) => project.Driver.GetRunResult().Results
        .SelectMany(result => result.TrackedOutputSteps.Values.SelectMany(steps => steps))
        .Single(step => step.Inputs.Any(input => input.Source.Name == "SwayPrograms")).Outputs.Single().Reason;
}
