using System.CommandLine;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

internal static class ExplainCommand
{
    private const int WordDigits = 2 * sizeof(ulong);

    public static Command Create(Terminal terminal)
    {
        var color = Usage.Color();
        var command = new StreamCommand("explain", "Print each word of a transaction with its offset, field and value.", terminal, color);
        command.SetAction(parsed =>
        {
            var palette = new Palette(parsed.GetValue(color), terminal);
            string gap = "";
            command.ForEachEntry(parsed, (entry, options) =>
            {
                var walk = Canonical.WalkBytes<Transaction>(entry.Bytes, options);
                if (!entry.Bytes.IsEmpty)
                {
                    terminal.Output.Write(gap);
                    gap = terminal.Output.NewLine;
                    Print(walk, palette, terminal.Output);
                }

                if (walk.Error is not null || entry.Problem is not null)
                {
                    terminal.Report(entry.Describe(walk.Error));
                }
            });
        });
        return command;
    }

    private static void Print(LayoutWalk walk, Palette palette, TextWriter output)
    {
        int width = walk.Words().Select(word => word.Label.Length).Append("field".Length).Max();
        output.WriteLine(palette.Bold($"offset  {"bytes",-WordDigits}  {"field".PadRight(width)}  value"));
        int end = 0;
        foreach (var word in walk.Words())
        {
            string bytes = word.Field.IsMalleable ? palette.Dim(word.Hex) : word.Hex;
            string label = word.Field.Kind is LayoutFieldKind.Value or LayoutFieldKind.Content ? palette.Cyan(word.Label) : palette.Yellow(word.Label);
            output.WriteLine($"{palette.Dim($"{word.Offset,6}")}  {bytes}  {label}{new string(' ', width - word.Label.Length)}  {word.Text}".TrimEnd());
            end = word.Offset + (word.Hex.Length / 2);
        }

        if (walk.Error is { } error)
        {
            output.WriteLine(palette.Red($"{error.Offset,6}  {WordAt(walk, error.Offset)}  {error.Message}"));
        }
        else if (end < walk.Bytes.Length)
        {
            output.WriteLine(palette.Dim($"{end,6}  {WordAt(walk, end)}  {"(trailing)".PadRight(width)}  {walk.Bytes.Length - end} more, which a node ignores"));
        }
    }

    private static string WordAt(LayoutWalk walk, int offset)
    {
        var rest = walk.Bytes.Span[Math.Min(offset, walk.Bytes.Length)..];
        return Convert.ToHexStringLower(rest[..Math.Min(rest.Length, sizeof(ulong))]).PadRight(WordDigits);
    }
}
