using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace FuelCodegen.Transactions;

public readonly partial record struct UtxoId : ISpanParsable<UtxoId>, IFormattable
{
    private const int IndexDigits = 4;

    /// <inheritdoc cref="TryParse"/>
    /// <exception cref="FormatException">The text has another form.</exception>
    public static UtxoId Parse(ReadOnlySpan<char> text) => TryParse(text, out var value)
        ? value
        : throw new FormatException("A UtxoId is the 64 hex digits of a transaction id and then the 4 of an output index, with or without 0x.");

    /// <summary>
    /// Reads the 64 hex digits of the transaction id and the 4 of the index, with or without 0x, and with or without a colon between them.
    /// As on a node, 4 digits or fewer are an index with a zero transaction id.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> text, out UtxoId value)
    {
        value = default;
        var digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text;
        int split = Math.Max(0, digits.Length - IndexDigits);
        var head = digits[..split].EndsWith(':') ? digits[..(split - 1)] : digits[..split];

        TxId txId = default;
        ushort index = 0;
        if ((split > 0 && (head.Length != 2 * TxId.Length || !TxId.TryParse(head, out txId))) || (!digits.IsEmpty && !HexNumber.TryParse(digits[split..], out index)))
        {
            return false;
        }

        value = new UtxoId(txId, index);
        return true;
    }

    /// <summary>The 64 hex digits of the transaction id, then the 4 of the index.</summary>
    public override string ToString() => ToString(null);

    /// <summary>Hex in the format <c>x</c>, <c>X</c>, <c>0x</c> or <c>0X</c>.</summary>
    public string ToString(string? format) => TxId.ToString(format) + OutputIndex.ToString(format is "X" or "0X" ? "X4" : "x4", CultureInfo.InvariantCulture);

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString(format);

    static UtxoId IParsable<UtxoId>.Parse(string s, IFormatProvider? provider) => Parse(s ?? throw new ArgumentNullException(nameof(s)));

    static UtxoId ISpanParsable<UtxoId>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<UtxoId>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out UtxoId result) => TryParse(s, out result) && s is not null;

    static bool ISpanParsable<UtxoId>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out UtxoId result) => TryParse(s, out result);
}
