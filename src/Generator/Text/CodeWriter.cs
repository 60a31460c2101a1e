using System.Text;

namespace FuelCodegen.Generator.Text;

/// <summary>Writes indented C#, with one blank line between members and none at the edges of a block.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _indent;
    private bool _atBlockStart = true;
    private bool _gapPending;
    private string? _headingPending;

    public CodeWriter Line(string line)
    {
        if (_headingPending is { } heading)
        {
            _headingPending = null;
            Gap().Line($"// ---- {heading} ----").Gap();
        }

        if (_gapPending && !_atBlockStart)
        {
            _text.Append('\n');
        }

        _text.Append(' ', _indent * 4).Append(line).Append('\n');
        _gapPending = _atBlockStart = false;
        return this;
    }

    public CodeWriter Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Line(line);
        }

        return this;
    }

    /// <summary>Asks for a blank line before whatever comes next.</summary>
    public CodeWriter Gap()
    {
        _gapPending = true;
        return this;
    }

    /// <summary>Asks for a heading above whatever comes next. If another heading or the block's end comes first, it is dropped.</summary>
    public CodeWriter Heading(string text)
    {
        _headingPending = text;
        return this;
    }

    /// <summary>Starts a documented member. The summary is XML: pass users' text through <see cref="Syntax.Xml"/>.</summary>
    public CodeWriter Summary(string xml)
    {
        int room = LineWrapper.Width - (_indent * 4) - "/// ".Length;
        return xml.Length + "<summary></summary>".Length <= room
            ? Gap().Line($"/// <summary>{xml}</summary>")
            : Gap().Line("/// <summary>").Lines(Fill(xml, room).Select(line => $"/// {line}")).Line("/// </summary>");
    }

    public CodeWriter InheritDoc() => Gap().Line("/// <inheritdoc/>");

    /// <summary>Writes a header and an opening brace. Disposing the result closes it.</summary>
    public Scope Block(string header, string end = "}")
    {
        Line(header).Line("{");
        _indent++;
        _atBlockStart = true;
        return new Scope(this, end);
    }

    /// <summary>Indents what follows, without braces.</summary>
    public Scope Indented()
    {
        _indent++;
        return new Scope(this, null);
    }

    public override string ToString() => _text.ToString();

    /// <summary>Breaks text at the spaces outside its tags.</summary>
    private static IEnumerable<string> Fill(string xml, int room)
    {
        int start = 0;
        int space = 0;
        bool isInTag = false;
        for (int i = 0; i < xml.Length; i++)
        {
            isInTag = xml[i] == '<' || (isInTag && xml[i] != '>');
            space = xml[i] == ' ' && !isInTag ? i : space;
            if (i - start >= room && space > start)
            {
                yield return xml.Substring(start, space - start);
                start = space + 1;
            }
        }

        yield return xml.Substring(start);
    }

    internal readonly struct Scope(CodeWriter writer, string? end) : IDisposable
    {
        public void Dispose()
        {
            writer._indent--;
            writer._gapPending = false;
            writer._headingPending = null;
            if (end is not null)
            {
                writer.Line(end);
            }
        }
    }
}
