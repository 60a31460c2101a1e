namespace FuelCodegen.Contracts.Tests;

internal static class Damage
{
    /// <summary>A copy with a byte changed, put in or taken out, or with its end cut off.</summary>
    /// <param name="telling">Bytes that are likelier than others to mean something.</param>
    public static byte[] Damaged(this byte[] bytes, Random random, ReadOnlySpan<byte> telling)
    {
        int at = random.Next(bytes.Length);
        byte other = random.Next(4) == 0 ? (byte)random.Next(256) : telling[random.Next(telling.Length)];
        return random.Next(8) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], other, .. bytes[at..]],
            2 => [.. bytes[..at], .. bytes[(at + 1)..]],
            _ => [.. bytes[..at], other, .. bytes[(at + 1)..]],
        };
    }
}
