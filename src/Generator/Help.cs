using System.Reflection;
using System.Text.RegularExpressions;

namespace FuelCodegen.Generator;

/// <summary>Each diagnostic's explanation, from the copy of its page that this assembly carries, and its link.</summary>
internal static class Help
{
    /// <summary>Where the page lies in the repository and in the package.</summary>
    public const string Page = "docs/diagnostics.md";

    private static readonly string Text = Read();

    /// <summary>The <c>RepositoryUrl</c> that this assembly was built with, if any.</summary>
    public static string? Repository { get; } =
        typeof(Help).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")?.Value;

    /// <summary>An id's entry as plain text, without its title and its fixes, which an editor shows by itself.</summary>
    public static string Explain(string id)
    {
        var entry =
            Regex.Match(Text, $@"^## {id}\s+\*\*[^\n]*?\*\*(.*?)(?=^## |^\*\*Fix|\z)", RegexOptions.Multiline | RegexOptions.Singleline);
        string withoutLinks = Regex.Replace(entry.Groups[1].Value, @"\[([^\[\]]+)\]\([^)]+\)", "$1");
        return Regex.Replace(withoutLinks, @"\s+", " ").Replace("`", "").Trim();
    }

    /// <summary>Null unless the repository has a web address: a relative path leads nowhere from a user's project.</summary>
    public static string? Link(string? repository, string id) =>
        Uri.TryCreate(repository, UriKind.Absolute, out var address) && address.Scheme is "https" or "http"
            ? $"{address.Scheme}://{address.Authority}{WithoutEnding(address.AbsolutePath)}/blob/HEAD/{Page}#{id.ToLowerInvariant()}"
            : null;

    private static string WithoutEnding(string path) => Regex.Replace(path, @"(\.git)?/*$", "");

    private static string Read()
    {
        using var reader = new StreamReader(typeof(Help).Assembly.GetManifestResourceStream(Page));
        return reader.ReadToEnd();
    }
}
