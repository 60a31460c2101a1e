namespace FuelCodegen.Fuzz;

/// <summary>One thing to fuzz. Its check throws unless the input gives our own error, or a value that round-trips.</summary>
internal sealed record Target(string Name, Func<IEnumerable<byte[]>> Seeds, Action<byte[]> Check)
{
    // The fixed part covers the most empty elements that one value may have.
    private const long FixedAllowance = 32 * 1024 * 1024;
    private const long AllowancePerByte = 4096;

    public static Target[] All { get; } =
    [
        DecoderTargets.CanonicalTarget,
        DecoderTargets.PackedTarget,
        SwayTargets.Decoder,
        SwayTargets.Abi,
        DecoderTargets.PostcardTarget,
        EverydayTarget.Everyday,
        ViewTarget.Views,
        TextTargets.Json,
        TextTargets.Tool,
        SerdeTargets.Json,
        SerdeTargets.Stored,
        NodeTarget.Replies,
    ];

    public static void Require(bool condition, string rule)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"Broken rule: {rule}.");
        }
    }

    public void Run(byte[] input)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Check(input);
        Require(GC.GetAllocatedBytesForCurrentThread() - before <= FixedAllowance + (AllowancePerByte * input.Length), "memory is in proportion to the input");
    }
}
