using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>Source in which <c>{|FUEL003:Price|}</c> marks each expected diagnostic. All that is not marked is a near miss, and must stay quiet.</summary>
internal sealed partial class Marked
{
    public const string Usings = "global using System; global using System.Collections.Generic; global using System.Runtime.InteropServices; global using FuelCodegen;";

    private readonly List<(string Id, TextSpan Span)> _expected = [];

    public Marked(string markup)
    {
        var source = new StringBuilder();
        int copied = 0;
        foreach (Match mark in Mark().Matches(markup))
        {
            source.Append(markup, copied, mark.Index - copied);
            _expected.Add((mark.Groups[1].Value, new TextSpan(source.Length, mark.Groups[2].Length)));
            source.Append(mark.Groups[2].Value);
            copied = mark.Index + mark.Length;
        }

        Source = source.Append(markup, copied, markup.Length - copied).ToString();
    }

    public string Source { get; }

    /// <summary>Builds the source, expects exactly the marked diagnostics from the compiler and the analyzers together, and returns their messages.</summary>
    public static IReadOnlyList<string> Check(string markup, params Build[] libraries)
    {
        var marked = new Marked(markup);
        var input = Build.Compile(marked.Source, Usings).WithAssemblyName("Marked").AddReferences(libraries.Select(library => library.Reference()));
        return marked.Expect(new Build(input).Diagnostics(DiagnosticSeverity.Info));
    }

    public IReadOnlyList<string> Expect(IEnumerable<Diagnostic> diagnostics)
    {
        var actual = diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start).ToList();
        var missing = _expected.ToList();
        var unexpected = actual.Where(diagnostic => diagnostic.Location.SourceTree?.FilePath != "File0.cs" || !missing.Remove((diagnostic.Id, diagnostic.Location.SourceSpan))).ToList();
        string[] faults = [.. missing.Select(mark => $"missing {mark.Id} at '{Source.Substring(mark.Span.Start, mark.Span.Length)}'"), .. unexpected.Select(diagnostic => $"unexpected {diagnostic}")];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
        return [.. actual.Select(diagnostic => diagnostic.GetMessage(null))];
    }

    [GeneratedRegex(@"\{\|(\w+):(.*?)\|\}")]
    private static partial Regex Mark();
}
