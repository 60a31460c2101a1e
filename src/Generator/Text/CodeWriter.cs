using System.Text;

namespace FuelCodegen.Generator.Text;

/// <summary>Writes indented C#, with one blank line between members and none at the edges of a block.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _indent;
    private bool _atBlockStart = true;
    private bool _gapPending;

    public CodeWriter Line(string line)
    {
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

    /// <summary>Starts a documented member. The summary is XML: pass users' text through <see cref="Syntax.Xml"/>.</summary>
    public CodeWriter Summary(string xml) => Gap().Line($"/// <summary>{xml}</summary>");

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

    internal readonly struct Scope(CodeWriter writer, string? end) : IDisposable
    {
        public void Dispose()
        {
            writer._indent--;
            writer._gapPending = false;
            if (end is not null)
            {
                writer.Line(end);
            }
        }
    }
}
