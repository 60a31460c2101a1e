using System.Buffers.Binary;
using FuelCodegen.Fuzz.Specimens;
using FuelCodegen.Transactions;

namespace FuelCodegen.Fuzz;

/// <summary>Inputs that are built to exhaust memory or the stack. The project file caps this process's heap at 256 MiB.</summary>
internal static class HostileInputs
{
    private const long Huge = 1L << 40;
    private const int Levels = 100_000;

    public static void Run()
    {
        Target.Require(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes == 256 << 20, "the heap is capped");
        Refused("2^40 elements", DecodeErrorKind.SizeLimit, [Huge]);
        Refused("lists that each claim all that is left", DecodeErrorKind.UnexpectedEnd, [.. Enumerable.Range(1, 2_000_000).Select(level => 2_000_000L - level)]);
        Refused("100,000 levels", DecodeErrorKind.DepthLimit, [.. Enumerable.Repeat(1L, Levels), 0]);
        Refused<Empties>("2^40 empty records", DecodeErrorKind.SizeLimit, [1, Huge]);
        Refused<Empties>("many lists of empty records", DecodeErrorKind.SizeLimit, [Levels, .. Enumerable.Repeat(60_000L, Levels)]);

        long once = CostOfScript(255), tenTimes = CostOfScript(2550);
        Target.Require(tenTimes <= 12 * once, "ten times the value takes at most twelve times the memory");
        Console.WriteLine($"ten times the inputs and outputs: {(double)tenTimes / once:F1} times the memory");
    }

    private static void Refused(string what, DecodeErrorKind kind, long[] counts) => Refused<Tree>(what, kind, counts);

    private static void Refused<T>(string what, DecodeErrorKind kind, long[] counts)
        where T : ICanonical<T>, IPostcard<T>
    {
        byte[] words = new byte[counts.Length * 8];
        var varints = new MemoryStream();
        var writer = new BinaryWriter(varints);
        for (int i = 0; i < counts.Length; i++)
        {
            BinaryPrimitives.WriteInt64BigEndian(words.AsSpan(i * 8), counts[i]);
            writer.Write7BitEncodedInt64(counts[i]);
        }

        byte[] postcard = varints.ToArray();
        Check("canonical", words.Length, () => Canonical.TryDecode<T>(words, out _, out var error) ? null : error);
        Check("validation", words.Length, () => Canonical.TryValidate<T>(words, out var error) ? null : error);
        Check("Postcard", postcard.Length, () => Postcard.TryDecode<T>(postcard, out _, out var error) ? null : error);

        void Check(string layout, int length, Func<DecodeException?> decode)
        {
            DecodeException? error = null;
            long cost = Cost(() => error = decode());
            Target.Require(error?.Kind == kind, $"{layout} refuses {what} as {kind}, not as {error?.Kind}");
            Target.Require(cost <= (4 << 20) + (8L * length), $"{layout} refuses {what} in little memory, not {cost} bytes");
            Console.WriteLine($"{what}, {layout}: {kind} after allocating {cost} bytes for {length}");
        }
    }

    private static long CostOfScript(int count)
    {
        var script = Seeds.Script with { Inputs = [.. Enumerable.Repeat(Seeds.Script.Inputs[0], count)], Outputs = [.. Enumerable.Repeat(Seeds.Script.Outputs[0], count)] };
        return Cost(() => Canonical.Decode<Transaction>(Canonical.Encode(script)));
    }

    private static long Cost(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
