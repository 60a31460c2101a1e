using System.Text.RegularExpressions;
using FuelCodegen.Analyzers;
using FuelCodegen.Generator.Parsing;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>The descriptors, their page in the docs and their fixes agree.</summary>
public partial class CatalogueTests
{
    private static readonly List<DiagnosticDescriptor> All = [.. Analysis.All.SelectMany(analyzer => analyzer.SupportedDiagnostics).Distinct().OrderBy(descriptor => descriptor.Id, StringComparer.Ordinal)];

    private static readonly string Page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, Descriptors.HelpPage));

    [Fact]
    public void The_docs_table_lists_each_id_with_its_severity_and_title() => Assert.Equal(
        All.Select(descriptor => $"| [{descriptor.Id}](#{descriptor.Id.ToLowerInvariant()}) | {descriptor.DefaultSeverity} | {descriptor.Title} |"),
        Page.Split('\n').Where(line => line.StartsWith("| [", StringComparison.Ordinal)));

    [Fact]
    public void Each_id_links_to_an_entry_that_mentions_a_fix_if_it_has_one()
    {
        var entries = Entry().Matches(Page).ToDictionary(entry => $"{Descriptors.HelpPage}#{entry.Groups[1].Value.ToLowerInvariant()}", entry => entry.Value);
        var fixable = Editor.Fixes.SelectMany(fix => fix.FixableDiagnosticIds).ToHashSet();

        Assert.Equal(All.Select(descriptor => descriptor.HelpLinkUri), entries.Keys);
        Assert.All(All, descriptor => Assert.Equal(fixable.Contains(descriptor.Id), entries[descriptor.HelpLinkUri].Contains("**Fix", StringComparison.Ordinal)));
    }

    [Fact]
    public void Each_descriptor_has_an_analyzer_and_each_parser_fault_a_descriptor()
    {
        var declared = typeof(Descriptors).GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>();

        Assert.Equal(declared.Select(descriptor => descriptor.Id).Order(StringComparer.Ordinal), All.Select(descriptor => descriptor.Id));
        Assert.Equal(Enum.GetValues<ProblemKind>(), Descriptors.OfProblems.Keys.Order());
    }

    [GeneratedRegex(@"^## (FUEL\d+)$(?:(?!^## ).)*", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Entry();
}
