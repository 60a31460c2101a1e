using System.IO.Enumeration;

namespace FuelCodegen.Rounds;

/// <summary>The command line.</summary>
internal sealed record Options
{
    public const string Usage = """
        Usage: dotnet run -c Release --project benchmarks/Rounds -- [NAME...] [OPTIONS]

          NAME            runs the races whose name holds this text, in which * stands for anything
          --list          prints the names, and runs nothing
          --rounds N      measures N rounds in place of 31
          --save FILE     writes the times to a file
          --against FILE  holds a Native AOT run to the times that a JIT run saved
        """;

    public IReadOnlyList<string> Filters { get; private init; } = [];

    public bool ListOnly { get; private init; }

    public int Rounds { get; private init; } = 31;

    public string? Save { get; private init; }

    public string? Against { get; private init; }

    /// <summary>Null if the arguments make no sense.</summary>
    public static Options? Parse(ReadOnlySpan<string> arguments) => arguments switch
    {
        [] => new Options(),
        ["--list", .. var rest] => Parse(rest) is { } options ? options with { ListOnly = true } : null,
        ["--rounds", var text, .. var rest] when int.TryParse(text, out int rounds) && rounds > 0 =>
            Parse(rest) is { } options ? options with { Rounds = rounds } : null,
        ["--save", var path, .. var rest] => Parse(rest) is { } options ? options with { Save = path } : null,
        ["--against", var path, .. var rest] when File.Exists(path) => Parse(rest) is { } options ? options with { Against = path } : null,
        [var filter, .. var rest] when !filter.StartsWith('-') =>
            Parse(rest) is { } options ? options with { Filters = [filter, .. options.Filters] } : null,
        _ => null,
    };

    public bool Selects(string name) =>
        Filters.Count == 0 || Filters.Any(filter => FileSystemName.MatchesSimpleExpression($"*{filter}*", name));
}
