using System.Globalization;
using System.Text;

namespace FuelCodegen;

/// <summary>The fields of one encoding. Unless the bytes are bad, they cover every byte of the value exactly once.</summary>
public sealed class LayoutWalk
{
    internal LayoutWalk(ReadOnlyMemory<byte> bytes, IReadOnlyList<LayoutField> fields, DecodeException? error)
    {
        Bytes = bytes;
        Fields = fields;
        Error = error;
    }

    /// <summary>The bytes that were walked.</summary>
    public ReadOnlyMemory<byte> Bytes { get; }

    /// <summary>The fields, by rising offset. On bad bytes, those that were read before the fault.</summary>
    public IReadOnlyList<LayoutField> Fields { get; }

    /// <summary>Why the walk stopped early, or null if the bytes are sound.</summary>
    public DecodeException? Error { get; }

    /// <summary>The words of the fields, by rising offset.</summary>
    public IEnumerable<LayoutWord> Words()
    {
        foreach (var field in Fields)
        {
            for (int offset = field.Offset; offset < field.Offset + field.Length; offset += Codec.Word)
            {
                var word = Bytes.Span.Slice(offset, Math.Min(Codec.Word, field.Offset + field.Length - offset));
                yield return offset == field.Offset
                    ? new LayoutWord(offset, Convert.ToHexStringLower(word), Label(field), field.Text, field)
                    : new LayoutWord(offset, Convert.ToHexStringLower(word), "", "", field);
            }
        }
    }

    /// <summary>The annotated dump: one word a line with its offset, field and value, then the error if there is one.</summary>
    public override string ToString()
    {
        int width = Fields.Select(field => Label(field).Length).Append("field".Length).Max();
        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"offset  {"bytes",-16}  {"field".PadRight(width)}  value\n");
        foreach (var word in Words())
        {
            text.Append($"{word.Offset,6}  {word.Hex}  {word.Label.PadRight(width)}  {word.Text}".TrimEnd()).Append('\n');
        }

        return Error is null ? text.ToString() : text.Append(Printable.Escape(Error.Message)).Append('\n').ToString();
    }

    private static string Label(LayoutField field) => field.Kind is LayoutFieldKind.Value or LayoutFieldKind.Content
        ? field.Path
        : $"{field.Path} ({field.Kind.ToString().ToLowerInvariant()})".TrimStart();
}

/// <summary>One line of an annotated dump.</summary>
/// <param name="Offset">Where the word starts.</param>
/// <param name="Hex">Its eight bytes.</param>
/// <param name="Label">The field's path and kind, on the field's first word; otherwise empty.</param>
/// <param name="Text">The field's value, on the field's first word; otherwise empty.</param>
/// <param name="Field">The field that the word belongs to.</param>
public readonly record struct LayoutWord(int Offset, string Hex, string Label, string Text, LayoutField Field);
