using System.Text.RegularExpressions;
using FuelCodegen.Analyzers;
using FuelCodegen.Generator.Abi;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>The descriptors, their page in the docs and their fixes agree.</summary>
public partial class CatalogueTests
{
    private static readonly List<DiagnosticDescriptor> All =
    [
        .. Analysis.All.SelectMany(analyzer => analyzer.SupportedDiagnostics).Union(AbiDescriptors.All)
            .OrderBy(descriptor => descriptor.Id, StringComparer.Ordinal),
    ];

    private static readonly string Page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, Help.Page));

    [Fact]
    public void The_docs_table_lists_each_id_with_its_severity_and_title() => Assert.Equal(
        All.Select(descriptor => $"| [{descriptor.Id}](#{descriptor.Id.ToLowerInvariant()}) | {descriptor.DefaultSeverity} | {descriptor.Title} |"),
        Page.Split('\n').Where(line => line.StartsWith("| [", StringComparison.Ordinal)));

    [Fact]
    public void Each_id_has_an_entry_that_mentions_a_fix_if_it_has_one()
    {
        var entries = Entry().Matches(Page).ToDictionary(entry => entry.Groups[1].Value, entry => entry.Value);
        var fixable = Editor.Fixes.SelectMany(fix => fix.FixableDiagnosticIds).ToHashSet();

        Assert.Equal(All.Select(descriptor => descriptor.Id), entries.Keys);
        Assert.All(All, descriptor => Assert.Equal(fixable.Contains(descriptor.Id), entries[descriptor.Id].Contains("**Fix", StringComparison.Ordinal)));
    }

    [Fact]
    public void Each_descriptor_explains_itself_in_plain_text()
    {
        Assert.Equal(
            "The generator adds a part to the type, so the type and every type around it must be partial.",
            Descriptors.NotPartial.Description.ToString(null));
        Assert.All(All, descriptor => Assert.Matches(@"^(?!.*(\*\*|`|\]\(|##))\S.{40,}\.$", descriptor.Description.ToString(null)));
        Assert.All(All, descriptor => Assert.Equal(Help.Link(Help.Repository, descriptor.Id) ?? "", descriptor.HelpLinkUri));
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData("", null)]
    [InlineData("/src/fuel", null)]
    [InlineData("git@example.org:team/fuel.git", null)]
    [InlineData("https://example.org/team/fuel/", "https://example.org/team/fuel/blob/HEAD/docs/diagnostics.md#fuel001")]
    [InlineData("https://user:token@example.org/team/fuel.git", "https://example.org/team/fuel/blob/HEAD/docs/diagnostics.md#fuel001")]
    public void There_is_a_link_only_to_a_repository_on_the_web(string? repository, string? link) => Assert.Equal(link, Help.Link(repository, "FUEL001"));

    [Fact]
    public void Each_descriptor_has_an_analyzer_and_each_parser_fault_a_descriptor()
    {
        var declared = typeof(Descriptors).GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>()
            .Concat(AbiDescriptors.All);

        Assert.Equal(declared.Select(descriptor => descriptor.Id).Order(StringComparer.Ordinal), All.Select(descriptor => descriptor.Id));
        Assert.Equal(Enum.GetValues<ProblemKind>(), Descriptors.OfProblems.Keys.Order());
    }

    [GeneratedRegex(@"^## (FUEL\d+)$(?:(?!^## ).)*", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Entry();
}
