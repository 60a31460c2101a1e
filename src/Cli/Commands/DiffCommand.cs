using System.CommandLine;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

internal sealed class DiffCommand(Terminal terminal, Palette palette, DecodeOptions options, ulong chainId)
{
    private const int BytesInValue = 32;

    public static Command Create(Terminal terminal)
    {
        var a = new Argument<string>("A") { Description = Usage.InputForms }.NotAnOption();
        var b = new Argument<string>("B") { Description = "The same. If they hold several transactions, those are compared in pairs." }.NotAnOption();
        var (chainId, color, reading) = (Usage.ChainId(), Usage.Color(), new InputOptions(terminal));
        var command = new Command("diff", "Print the fields that differ, and whether the id is affected.") { a, b, chainId, color };
        reading.AddTo(command);
        command.Validators.Add(result =>
        {
            if (result.GetResult(a)?.Tokens is [{ Value: Sources.StandardInput }] && result.GetResult(b)?.Tokens is [{ Value: Sources.StandardInput }])
            {
                result.AddError("Only one of A and B can be standard input.");
            }
        });
        command.SetAction(parsed =>
        {
            var palette = new Palette(parsed.GetValue(color), terminal);
            new DiffCommand(terminal, palette, reading.Decoding(parsed), parsed.GetValue(chainId) ?? ConsensusParameters.Mainnet.ChainId)
                .Run(reading.Read(parsed, parsed.GetRequiredValue(a)), reading.Read(parsed, parsed.GetRequiredValue(b)));
        });
        return command;
    }

    private void Run(IEnumerable<Entry> first, IEnumerable<Entry> second)
    {
        using var inA = first.GetEnumerator();
        using var inB = second.GetEnumerator();
        for (bool isFirst = true; ; isFirst = false)
        {
            var (hasA, hasB) = (inA.MoveNext(), inB.MoveNext());
            if (!hasA || !hasB)
            {
                if (hasA || hasB)
                {
                    terminal.Report($"{(hasA ? inA : inB).Current.Place}: {(hasA ? "B" : "A")} has no transaction left to compare this with");
                }

                return;
            }

            terminal.Output.Write(isFirst ? "" : terminal.Output.NewLine);
            Compare(inA.Current with { Place = $"A: {inA.Current.Place}" }, inB.Current with { Place = $"B: {inB.Current.Place}" });
            terminal.Output.Flush();
        }
    }

    private void Compare(Entry first, Entry second)
    {
        var (a, b) = (new Side(first, options), new Side(second, options));
        var differences = Comparison.Of(a, b).ToList();
        differences.ForEach(difference => Print(difference, a, b));
        if (a.Transaction?.ComputeId(chainId) is { } idA && b.Transaction?.ComputeId(chainId) is { } idB)
        {
            terminal.Output.WriteLine(differences.Count == 0 ? $"The transactions are identical, with id {idA:0x}"
                : idA == idB ? $"The id is the same: {idA:0x}"
                : $"The id differs: A is {idA:0x}, B is {idB:0x}");
        }

        foreach (var (entry, side) in new[] { (first, a), (second, b) })
        {
            if (side.Error is { } error)
            {
                terminal.Report(entry.Describe(error));
            }
        }
    }

    private void Print(Difference difference, Side a, Side b)
    {
        var field = (difference.A ?? difference.B)!;
        string label = field.Kind is LayoutFieldKind.Value or LayoutFieldKind.Content ? field.Path : $"{field.Path} ({field.Kind.ToString().ToLowerInvariant()})".TrimStart();
        terminal.Output.WriteLine($"{palette.Bold(label)}: {(difference.AffectsId ? palette.Yellow("changes the id") : palette.Dim("not in the id"))}");

        // A value's text hides its padding, and all but the start of long content.
        bool showsBytes = difference.At >= BytesInValue || difference.A?.Text == difference.B?.Text;
        terminal.Output.WriteLine(palette.Red($"  A {Describe(difference.A, a)}"));
        terminal.Output.WriteLine(palette.Green($"  B {Describe(difference.B, b)}"));

        string Describe(LayoutField? own, Side side)
        {
            if (own is null || !showsBytes)
            {
                return own is null ? $"{"-",6}  absent" : $"{own.Offset,6}  {own.Text}";
            }

            int word = difference.At & -sizeof(ulong);
            var rest = side.Raw(own).Span[Math.Min(word, own.Length)..];
            return $"{own.Offset,6}  {own.Text}; at offset {own.Offset + word}: {(rest.IsEmpty ? "its end" : Convert.ToHexStringLower(rest[..Math.Min(rest.Length, sizeof(ulong))]))}";
        }
    }
}
