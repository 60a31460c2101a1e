namespace FuelCodegen.Runtime.Tests;

internal static class Allocations
{
    /// <summary>The bytes that an action allocates once its one-time set-up is done.</summary>
    public static long Of(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
