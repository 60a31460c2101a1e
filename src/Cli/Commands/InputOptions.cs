using System.CommandLine;

namespace FuelCodegen.Cli;

/// <summary>The options that say how every command reads its input.</summary>
internal sealed class InputOptions(Terminal terminal)
{
    public const string FromPostcard = "--from-postcard";

    private readonly Option<bool> _lenient = new("--lenient")
    {
        Description = "Accept non-zero padding and trailing bytes, as a node does, and warn of them.",
    };

    private readonly Option<bool> _postcard = new(FromPostcard)
    {
        Description = "Read hex, lists of bytes and raw bytes as Postcard, the form in which a node stores transactions.",
    };

    public void AddTo(Command command)
    {
        command.Add(_lenient);
        command.Add(_postcard);
    }

    public DecodeOptions Decoding(ParseResult parsed) => parsed.GetValue(_lenient) ? DecodeOptions.Lenient : DecodeOptions.Strict;

    /// <summary>An argument's entries, in canonical bytes. It warns of each as it hands it over.</summary>
    public IEnumerable<Entry> Read(ParseResult parsed, string argument)
    {
        var (isLenient, isPostcard) = (parsed.GetValue(_lenient), parsed.GetValue(_postcard));
        foreach (var found in Sources.Read(argument, terminal, isPostcard))
        {
            var entry = isPostcard ? PostcardEntries.ToCanonical(found, Decoding(parsed)) : found;
            if ((entry.Warning ?? (isLenient ? entry.DescribeIgnored() : null)) is { } warning)
            {
                terminal.Warn($"{entry.Place}: warning: {warning}");
            }

            yield return entry;
        }
    }
}
