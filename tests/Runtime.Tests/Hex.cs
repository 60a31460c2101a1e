namespace FuelCodegen.Runtime.Tests;

internal static class Hex
{
    /// <summary>Bytes from hex words with spaces between them. Each lacks its leading zeros or, if it starts with &lt;, its trailing ones.</summary>
    public static byte[] Words(string hex) => Convert.FromHexString(
        string.Concat(hex.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word[0] == '<' ? word[1..].PadRight(16, '0') : word.PadLeft(16, '0'))));
}
