using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>How far an encoder is inside recursive values. It turns a cycle into an error instead of a stack overflow.</summary>
internal readonly struct Depth(int max, int current = 0)
{
    // Asking the runtime about the stack costs a call, which shallow values are spared.
    private const int SafeWithoutAsking = 8;

    /// <summary>For measuring what has been decoded, and so has passed a limit already.</summary>
    public static Depth Unlimited => new(int.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Depth Of(EncodeOptions? options) => new(options?.MaxDepth ?? Limits.Depth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Allows(int depth, int max) =>
        depth <= max && (depth <= SafeWithoutAsking || RuntimeHelpers.TryEnsureSufficientExecutionStack());

    public static string Describe(int depth, int max) =>
        depth > max ? $"nests deeper than the limit of {max}" : $"nests {depth} deep, which is more than the stack holds";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Depth Deeper()
    {
        if (!Allows(current + 1, max))
        {
            ThrowTooDeep(current + 1, max);
        }

        return new Depth(max, current + 1);
    }

    public Depth Shallower() => new(max, current - 1);

    [DoesNotReturn]
    private static void ThrowTooDeep(int depth, int max) => throw new EncodeException($"The value {Describe(depth, max)}. Does it contain itself?");
}
