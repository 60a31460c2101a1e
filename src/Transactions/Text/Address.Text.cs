namespace FuelCodegen.Transactions;

public readonly partial struct Address
{
    /// <summary>Reads hex, with or without 0x. Digits of mixed case carry a checksum, which must be right.</summary>
    /// <exception cref="FormatException">The text is not 64 hex digits, or its checksum is wrong.</exception>
    public static Address Parse(ReadOnlySpan<char> text)
    {
        if (text.TrimStart().StartsWith("fuel1", StringComparison.OrdinalIgnoreCase))
        {
            throw new FormatException(
                "This is a bech32 address (fuel1...), a form that Fuel has retired. Give it as 0x and 64 hex digits.");
        }

        return FixedBytes.TryParseHex(text, out Address value) && !value.MatchesCaseOf(text)
            ? throw new FormatException(
                "The address has a wrong checksum: its upper and lower case do not match its digits, so it may be mistyped.")
            : FixedBytes.Parse<Address>(text);
    }

    /// <summary>Reads hex, with or without 0x. Digits of mixed case carry a checksum, which must be right.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Address value)
    {
        bool isValid = FixedBytes.TryParseHex(text, out Address read) && read.MatchesCaseOf(text);
        value = isValid ? read : default;
        return isValid;
    }

    /// <summary>0x and the digits, with the checksum in their case, as wallets show an address.</summary>
    public override string ToString() => $"0x{ChecksummedDigits()}";

    /// <summary>Hex without a checksum in the format <c>x</c>, <c>X</c>, <c>0x</c> or <c>0X</c>. With no format, as <see cref="ToString()"/>.</summary>
    public string ToString(string? format) => string.IsNullOrEmpty(format) ? ToString() : FixedBytes.Format(this, format);

    private bool MatchesCaseOf(ReadOnlySpan<char> text)
    {
        var digits = text[^(2 * Length)..];
        return !digits.ContainsAnyInRange('a', 'f') || !digits.ContainsAnyInRange('A', 'F') || digits.SequenceEqual(ChecksummedDigits());
    }

    private string ChecksummedDigits()
    {
        string digits = FixedBytes.Format(this);
        string digest = Sha256.Of(System.Text.Encoding.ASCII.GetBytes(digits)).ToString();
        return string.Concat(digits.Zip(digest, (digit, mark) => mark >= '8' ? char.ToUpperInvariant(digit) : digit));
    }
}
