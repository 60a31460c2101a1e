using System.Globalization;
using System.Text.RegularExpressions;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>A function's Sway doc comment, which is Markdown, as XML documentation. Whatever it holds stays text in a comment.</summary>
internal sealed class SwayDocs
{
    private const string Fence = "```";

    private static readonly char[] LineBreaks = ['\n', '\r', '\u0085', '\u2028', '\u2029'];
    private static readonly Regex CodeSpan = new("`([^`]+)`");

    // The standard library's convention: * `amount`: [u64] - What it means.
    private static readonly Regex Argument = new(@"^[*-] `(?<name>[^`]+)`:? ?(?:\[[^-]*\] ?)?[-:]? ?(?<text>.+)$");

    private readonly List<string> _summary = [];
    private readonly List<string> _remarks = [];
    private readonly Dictionary<string, string> _arguments = [];
    private readonly List<string> _paragraph = [];
    private readonly AbiFunction _function;
    private string? _heading;
    private bool _isHeadingWritten;

    public SwayDocs(AbiFunction function)
    {
        _function = function;
        bool isCode = false;
        foreach (string line in function.Documentation.SelectMany(line => line.Replace("\r\n", "\n").Split(LineBreaks)))
        {
            if (line.TrimStart().StartsWith(Fence, StringComparison.Ordinal))
            {
                EndParagraph();
                isCode = !isCode;
                Remark(isCode ? "<code>" : "</code>");
            }
            else if (isCode)
            {
                Remark(Text(line.StartsWith(" ", StringComparison.Ordinal) ? line.Substring(1) : line).TrimEnd());
            }
            else
            {
                Prose(line.Trim());
            }
        }

        EndParagraph();
        _remarks.AddRange(isCode ? ["</code>"] : Array.Empty<string>());
    }

    /// <summary>
    /// Any text as XML on one line. Characters that XML refuses, or that could reorder the line on a screen, are replaced.
    /// </summary>
    public static string Text(string text)
    {
        char[] characters = text.ToCharArray();
        for (int i = 0; i < characters.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                i++;
            }
            else if (!IsPlain(text[i]))
            {
                characters[i] = char.IsWhiteSpace(text[i]) ? ' ' : '\uFFFD';
            }
        }

        return Syntax.Xml(new string(characters));
    }

    public static string Code(string text) => $"<c>{Text(text)}</c>";

    /// <param name="parameters">The C# names of the function's inputs.</param>
    public IEnumerable<string> Lines(IReadOnlyList<string> parameters)
    {
        var function = _function;
        List<string> summary = _summary.Count > 0 ? _summary : [$"Prepares a call of {Code(function.Name)}."];
        IEnumerable<string> lines =
        [
            .. summary.Count == 1 ? [$"<summary>{summary[0]}</summary>"] : summary.Prepend("<summary>").Append("</summary>"),
            .. function.Inputs.Select((input, i) => $"<param name=\"{parameters[i]}\">{About(input)}</param>"),
            "<remarks>",
            .. _remarks,
            $"<para>In Sway: {Code(Signature(function))}</para>",
            "</remarks>",
        ];
        return lines.Select(line => $"/// {line}".TrimEnd());
    }

    private static string Signature(AbiFunction function)
    {
        string storage = (function.ReadsStorage, function.WritesStorage) switch
        {
            (true, true) => "#[storage(read, write)] ",
            (true, false) => "#[storage(read)] ",
            (false, true) => "#[storage(write)] ",
            _ => "",
        };
        string result = function.Output == AbiScalar.Unit ? "" : $" -> {function.Output}";
        return $"{(function.IsPayable ? "#[payable] " : "")}{storage}"
            + $"fn {function.Name}({(function.Inputs.Count == 0 ? "" : "...")}){result}";
    }

    private static bool IsPlain(char c) =>
        c < '\uFFFE' && char.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.Surrogate);

    private static string Inline(string line) => CodeSpan.Replace(Text(line), "<c>$1</c>");

    private string About(AbiMember input) =>
        _arguments.TryGetValue(input.Name, out string? text) ? text : Code($"{input.Name}: {input.Type}");

    private void Prose(string line)
    {
        bool isItem = line.StartsWith("* ", StringComparison.Ordinal) || line.StartsWith("- ", StringComparison.Ordinal);
        bool isHeading = line.StartsWith("#", StringComparison.Ordinal) && line.TrimStart('#').StartsWith(" ", StringComparison.Ordinal);
        if (line.Length == 0 || isItem || isHeading)
        {
            EndParagraph();
        }

        if (isHeading)
        {
            (_heading, _isHeadingWritten) = (line.TrimStart('#', ' '), false);
        }
        else if (line.Length > 0)
        {
            _paragraph.Add(line);
        }
    }

    private void EndParagraph()
    {
        if (_paragraph.Count == 0)
        {
            return;
        }

        if (_heading is null && _summary.Count == 0 && _remarks.Count == 0)
        {
            _summary.AddRange(_paragraph.Select(Inline));
        }
        else if (!TakeArgument(string.Join(" ", _paragraph)))
        {
            for (int i = 0; i < _paragraph.Count; i++)
            {
                Remark($"{(i == 0 ? "<para>" : "")}{Inline(_paragraph[i])}{(i == _paragraph.Count - 1 ? "</para>" : "")}");
            }
        }

        _paragraph.Clear();
    }

    private bool TakeArgument(string item)
    {
        if (_heading != "Arguments" || Argument.Match(item) is not { Success: true } match)
        {
            return false;
        }

        string name = match.Groups["name"].Value;
        if (_arguments.ContainsKey(name) || !_function.Inputs.Any(input => input.Name == name))
        {
            return false;
        }

        _arguments[name] = Inline(match.Groups["text"].Value);
        return true;
    }

    /// <summary>A heading is written only once something follows it, since its arguments may all become param tags.</summary>
    private void Remark(string xml)
    {
        if (_heading is not null && !_isHeadingWritten)
        {
            _remarks.Add($"<para><b>{Inline(_heading)}</b></para>");
            _isHeadingWritten = true;
        }

        _remarks.Add(xml);
    }
}
