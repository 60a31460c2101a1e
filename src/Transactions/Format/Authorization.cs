using System.Runtime.CompilerServices;

namespace FuelCodegen.Transactions;

/// <summary>The rule that coins and messages share: they are signed or have a predicate, and leave the other sort's fields zero.</summary>
internal static class Authorization
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? FindMix(ushort witnessIndex, ulong predicateGasUsed, ReadOnlySpan<byte> predicate, ReadOnlySpan<byte> predicateData) =>
        !predicate.IsEmpty ? (witnessIndex == 0 ? null : "an input with a Predicate must have a WitnessIndex of 0")
        : !predicateData.IsEmpty ? "a signed input, which is one with no Predicate, must have no PredicateData"
        : predicateGasUsed != 0 ? "a signed input, which is one with no Predicate, must have a PredicateGasUsed of 0"
        : null;

    /// <summary>What a node does on decoding. It also drops a signed input's predicate data, but misreads all that follows, so that stays refused.</summary>
    public static void DropUnused(ref ushort witnessIndex, ref ulong predicateGasUsed, ReadOnlySpan<byte> predicate)
    {
        if (predicate.IsEmpty)
        {
            predicateGasUsed = 0;
        }
        else
        {
            witnessIndex = 0;
        }
    }
}
