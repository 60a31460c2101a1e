using System.Text.Json;

namespace FuelCodegen.Conformance;

/// <summary>The folder of test vectors: FUEL_VECTORS, else ../shared/vectors from the project's root.</summary>
internal static class Vectors
{
    public static string? Folder { get; } = Find();

    public static string PathOf(string file) => Path.Combine(Folder!, file);

    public static IReadOnlyList<JsonElement> Rows(string file) =>
        [.. File.ReadLines(PathOf(file)).Where(line => !string.IsNullOrWhiteSpace(line)).Select(line => JsonElement.Parse(line))];

    /// <summary>Checks every row of a file, then reports all that failed.</summary>
    public static void Each(string file, Action<JsonElement> check)
    {
        var rows = Rows(file);
        Assert.NotEmpty(rows);

        var failures = new List<string>();
        foreach (var (index, row) in rows.Index())
        {
            if (Record.Exception(() => check(row)) is { } failure)
            {
                failures.Add($"row {index + 1} {row.Optional("name")}: {failure}");
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count} of {rows.Count} rows of {file} failed.\n{string.Join('\n', failures.Take(10))}");
    }

    private static string? Find()
    {
        // A folder that was asked for by name is never skipped: if it is missing, the tests fail.
        if (Environment.GetEnvironmentVariable("FUEL_VECTORS") is { Length: > 0 } named)
        {
            return Checkout.PathOf(named);
        }

        var beside = Checkout.PathOf("../shared/vectors");
        return Directory.Exists(beside) ? beside : null;
    }
}
