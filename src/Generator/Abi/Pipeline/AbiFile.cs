using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Abi;

/// <summary>An ABI file that was read: its program, or its one fault.</summary>
internal sealed record AbiFile(string Path, AbiProgram? Program, Report? Fault)
{
    public static AbiFile Read(AdditionalText file, CancellationToken cancellation)
    {
        if (file.GetText(cancellation) is not { } saved)
        {
            return new(
                file.Path,
                null,
                new Report(AbiDescriptors.Malformed, new Place(file.Path, default, default), ["it cannot be read as text"]));
        }

        var text = WithoutWideZeros(saved);
        try
        {
            return new(file.Path, AbiReader.Read(text, cancellation), null);
        }
        catch (AbiException fault)
        {
            var lines = fault.Span == default ? default : text.Lines.GetLinePositionSpan(fault.Span);
            return new(
                file.Path, null, new Report(AbiDescriptors.Of(fault.Fault), new Place(file.Path, fault.Span, lines), [fault.Message]));
        }
    }

    /// <summary>
    /// The compiler takes UTF-16 with no byte-order mark for UTF-8. If it is all ASCII, every other character is zero and none is lost.
    /// </summary>
    private static SourceText WithoutWideZeros(SourceText text)
    {
        if (text.Length is < 2 or > 2 * AbiLimits.FileLength || text.Length % 2 != 0 || (text[0] != 0 && text[1] != 0))
        {
            return text;
        }

        int zeros = text[0] == 0 ? 0 : 1;
        string wide = text.ToString();
        bool isAscii = wide.Select((c, index) => index % 2 == zeros ? c == 0 : c < 0x80).All(fits => fits);
        return isAscii ? SourceText.From(new string([.. wide.Where((_, index) => index % 2 != zeros)])) : text;
    }
}
