using System.Text;

namespace FuelCodegen.Cli;

/// <summary>Turns an argument into entries: it is a file, a dash for standard input, or the transaction itself.</summary>
internal static class Sources
{
    public const string StandardInput = "-";

    public static IEnumerable<Entry> Read(string argument, Terminal terminal, bool isPostcard)
    {
        if (argument == StandardInput)
        {
            if (terminal.IsTyped)
            {
                terminal.Warn($"Reading standard input. Paste transactions, and end with {(OperatingSystem.IsWindows() ? "Ctrl-Z" : "Ctrl-D")}.");
            }

            return Read(terminal.Input, "standard input", isPostcard);
        }

        return IsText(argument) && !File.Exists(argument)
            ? Read(new MemoryStream(Encoding.UTF8.GetBytes(argument)), "argument", isPostcard)
            : ReadFile(argument, isPostcard);
    }

    /// <summary>Opens a file, or says in a few words why it can't be.</summary>
    public static FileStream? Open(string path, out string problem)
    {
        try
        {
            problem = "";
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            problem = Directory.Exists(path) ? "this is a folder, not a file" : File.Exists(path) ? error.Message : "there is no such file";
            return null;
        }
    }

    // A file may well be named after an id, but only a file has an extension.
    private static bool IsText(string argument) => JsonLines.Starts(argument) || argument.Contains('\n', StringComparison.Ordinal) || HexText.Parse(argument) switch
    {
        { Problem: null, IsBlank: var isBlank } => !isBlank || string.IsNullOrWhiteSpace(argument),
        _ when Printout.FindOpening(argument) is not null || HexText.IsBech32(argument) => !HasExtension(argument),
        var hex => (hex.HasPrefix || StartsWithZeros(argument)) && (argument.Contains("...", StringComparison.Ordinal) || !Path.HasExtension(argument)),
    };

    private static bool HasExtension(string argument) =>
        Path.GetExtension(argument) is ['.', _, ..] and [_, .. var name] && name.All(char.IsLetterOrDigit);

    // In hex, or in base64.
    private static bool StartsWithZeros(string text) => text.StartsWith("00000000", StringComparison.Ordinal) || text.StartsWith("AAAAAAAAA", StringComparison.Ordinal);

    private static IEnumerable<Entry> ReadFile(string path, bool isPostcard)
    {
        using var file = Open(path, out string problem);
        foreach (var entry in file is null ? [Entry.Bad(path, problem)] : Read(file, path, isPostcard))
        {
            yield return entry;
        }
    }

    private static IEnumerable<Entry> Read(Stream stream, string name, bool isPostcard)
    {
        var ifEmpty = Entry.Bad(name, "there is no transaction in it");
        bool isEmpty = true;
        foreach (var entry in EntryReader.Read(stream, isPostcard).Select(entry => entry with { Place = $"{name}, {entry.Place}" }))
        {
            if (entry.IsAside)
            {
                ifEmpty = entry;
                continue;
            }

            isEmpty = false;
            yield return entry;
        }

        if (isEmpty)
        {
            yield return ifEmpty;
        }
    }
}
