namespace FuelCodegen;

/// <summary>The default limits.</summary>
internal static class Limits
{
    public const int Size = 100 * 1024 * 1024;
    public const int Depth = 128;
    public const int EmptyElements = 65_536;

    public static int NotNegative(int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        return value;
    }
}
