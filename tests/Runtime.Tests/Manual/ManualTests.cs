using System.Text.RegularExpressions;

namespace FuelCodegen.Runtime.Tests.Manual;

public partial class ManualTests
{
    private static readonly string[] Docs = [.. Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}").Order(StringComparer.Ordinal)];

    private static readonly Lazy<string[]> Sources = new(() =>
    [
        .. from folder in (string[])["src", "samples", "tests"]
           from file in Directory.EnumerateFiles(Checkout.PathOf(folder), "*.cs", SearchOption.AllDirectories)
           where !Path.GetRelativePath(Checkout.Root, file).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or "Snapshots")
           select Unindented(File.ReadAllText(file)),
    ]);

    public static TheoryData<string> Pages => ["README.md", .. Docs];

    // The README's first sample is a whole program, which the packaging tests build and run.
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_code_sample_is_taken_from_code_that_builds(string page) => Assert.All(
        CodeBlock().Matches(Read(page)).Skip(page == "README.md" ? 1 : 0).Select(block => block.Groups[1].Value),
        code => Assert.True(Sources.Value.Any(source => source.Contains(Unindented(code), StringComparison.Ordinal)), $"No source file has:\n{code}"));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_a_heading(string page) => Assert.All(LocalLink().Matches(Read(page)), link =>
    {
        var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
        string target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
        Assert.True(Path.Exists(Checkout.PathOf(target)), link.Value);
        Assert.True(anchor == "" || Anchors(target).Contains(anchor), link.Value);
    });

    [Fact]
    public void The_README_lists_every_page() => Assert.All(Docs, page => Assert.Contains($"]({page})", Read("README.md"), StringComparison.Ordinal));

    private static string Read(string page) => File.ReadAllText(Checkout.PathOf(page));

    private static string Unindented(string code) => string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    private static IEnumerable<string> Anchors(string page) =>
        from line in Read(page).Split('\n')
        where line.StartsWith('#')
        select string.Concat(line.TrimStart('#').Trim().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-')).ToLowerInvariant();

    [GeneratedRegex(@"```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex LocalLink();
}
