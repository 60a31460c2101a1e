using System.CommandLine;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>A command that does something with each transaction of its inputs, as they arrive. A bad one is reported, and the rest go on.</summary>
internal sealed class StreamCommand : Command
{
    private readonly Argument<string[]> _inputs = new Argument<string[]>("input")
    {
        Description = $"{Usage.InputForms} The default is standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    }.NotAnOption();

    private readonly InputOptions _reading;
    private readonly Terminal _terminal;

    public StreamCommand(string name, string description, Terminal terminal, params Option[] options)
        : base(name, description)
    {
        _terminal = terminal;
        _reading = new InputOptions(terminal);
        Add(_inputs);
        Array.ForEach(options, Add);
        _reading.AddTo(this);
    }

    public void ForEachEntry(ParseResult parsed, Action<Entry, DecodeOptions> handle)
    {
        var options = _reading.Decoding(parsed);
        string[] arguments = parsed.GetValue(_inputs) is [_, ..] given ? given : [Sources.StandardInput];
        foreach (var entry in arguments.SelectMany(argument => _reading.Read(parsed, argument)))
        {
            handle(entry, options);
            _terminal.Output.Flush();
        }
    }

    public void PrintEach(ParseResult parsed, Func<Transaction, string> print) => ForEachEntry(parsed, (entry, options) =>
    {
        if (Canonical.TryDecode<Transaction>(entry.Bytes.Span, out var transaction, out var error, options) && entry.Problem is null)
        {
            _terminal.Output.WriteLine(print(transaction));
        }
        else
        {
            _terminal.Report(entry.Describe(error));
        }
    });
}
