using System.Diagnostics.CodeAnalysis;

namespace FuelCodegen.Transactions;

public readonly partial record struct TxPointer : ISpanParsable<TxPointer>
{
    /// <inheritdoc cref="TryParse"/>
    /// <exception cref="FormatException">The text has another form.</exception>
    public static TxPointer Parse(ReadOnlySpan<char> text) => TryParse(text, out var value)
        ? value
        : throw new FormatException("A TxPointer is the 8 hex digits of a block height and then the 4 of an index, without 0x.");

    /// <summary>Reads exactly 12 hex digits, without 0x: 8 of the height, then 4 of the index.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out TxPointer value)
    {
        if (text.Length == 12 && HexNumber.TryParse(text[..8], out uint height) && HexNumber.TryParse(text[8..], out ushort index))
        {
            value = new TxPointer(height, index);
            return true;
        }

        value = default;
        return false;
    }

    /// <summary>The 8 hex digits of the height, then the 4 of the index.</summary>
    public override string ToString() => $"{BlockHeight:x8}{TxIndex:x4}";

    static TxPointer IParsable<TxPointer>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static TxPointer ISpanParsable<TxPointer>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<TxPointer>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out TxPointer result) => TryParse(s, out result);

    static bool ISpanParsable<TxPointer>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out TxPointer result) => TryParse(s, out result);
}
