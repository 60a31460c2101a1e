using System.Globalization;

namespace FuelCodegen.Cli;

/// <summary>The streams of one run, and whether anything has gone wrong in it.</summary>
internal sealed class Terminal(Stream input, TextWriter output, TextWriter error)
{
    public Stream Input => input;

    public TextWriter Output => output;

    public TextWriter Error => error;

    /// <summary>Whether standard input is a keyboard.</summary>
    public bool IsTyped { get; init; }

    public bool ShowsColor { get; init; }

    public bool HasFailed { get; set; }

    /// <summary>Says what is wrong on standard error, and makes the run fail.</summary>
    public void Report(string problem)
    {
        HasFailed = true;
        output.Flush();
        Warn(problem);
    }

    /// <summary>Writes one line to standard error. It may quote the input, which must not act on the terminal.</summary>
    public void Warn(string text) => error.WriteLine($"fuel-tx: {string.Concat(text.Select(c => IsInvisible(c) ? $"\\u{(int)c:x4}" : c.ToString()))}");

    private static bool IsInvisible(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
