using System.Globalization;
using System.Numerics;

namespace FuelCodegen.Transactions;

internal static class HexNumber
{
    // .NET's number parsers pass over trailing NULs, which are no digits.
    public static bool TryParse<T>(ReadOnlySpan<char> digits, out T value)
        where T : struct, IBinaryInteger<T> => T.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out value) && !digits.Contains('\0');
}
