using System.Collections.Immutable;
using System.Numerics;

namespace FuelCodegen.Transactions;

/// <summary>
/// What it takes to check the next block of a chain: the last header, and at most 32 hashes. Store it to resume from it.
/// </summary>
/// <remarks>
/// A header does not name its parent. It has the Merkle root of all earlier ids, and to extend that takes the tree's peaks, which no
/// header gives away unless its height is 0 or a power of two. So a tip checks that root only if it has passed such a height.
/// </remarks>
[PostcardSerializable]
public sealed partial record ChainTip
{
    private ChainTip(BlockHeader header, ImmutableArray<Bytes32> peaks) => (Header, Peaks) = (header, peaks);

    /// <summary>The last header.</summary>
    public BlockHeader Header { get; }

    /// <summary>
    /// The roots of the complete subtrees over all ids up to the last header's, largest first; none if they are not known.
    /// </summary>
    public ImmutableArray<Bytes32> Peaks { get; }

    /// <summary>The <see cref="BlockHeader.PrevRoot"/> that the next block must have, or null if the peaks are not known.</summary>
    public Bytes32? NextPrevRoot => Peaks.IsEmpty ? null : Peaks.Reverse().Aggregate((right, left) => Join(left, right));

    /// <summary>The tip of a chain of which only one header is known, and trusted.</summary>
    public static ChainTip At(BlockHeader header) =>
        new(header, header.Height == 0 ? Grow([], header) : BitOperations.IsPow2(header.Height) ? Grow([header.PrevRoot], header) : []);

    /// <summary>
    /// Checks the next header's height, that its DA height and time do not fall, and its previous root if the peaks are known.
    /// </summary>
    public BlockError? CheckNext(BlockHeader next) =>
        BlockError.Unless(BlockErrorKind.Height, next, "height", next.Height, Header.Height + 1UL)
        ?? (next.DaHeight < Header.DaHeight ? Fell(BlockErrorKind.DaHeight, "DA height", next.DaHeight, Header.DaHeight) : null)
        ?? (next.Time.Label < Header.Time.Label ? Fell(BlockErrorKind.Time, "time", next.Time, Header.Time) : null)
        ?? BlockError.Unless(BlockErrorKind.PrevRoot, next, "previous root", next.PrevRoot, NextPrevRoot ?? next.PrevRoot);

    /// <summary>The tip after one more header.</summary>
    /// <exception cref="ArgumentException">The header fails <see cref="CheckNext"/>.</exception>
    public ChainTip Append(BlockHeader next) =>
        CheckNext(next) is { } error ? throw new ArgumentException(error.Message, nameof(next))
        : Peaks.IsEmpty ? At(next)
        : new(next, Grow(Peaks, next));

    [WireInvariant]
    private static string? HasAPeakForEachBit(BlockHeader header, ImmutableArray<Bytes32> peaks) =>
        peaks.IsEmpty || peaks.Length == BitOperations.PopCount(header.Height + 1UL) ? null : "the count of peaks does not fit the height";

    // The tree has a peak for each set bit of its count of leaves, which is the height before this header is added.
    private static ImmutableArray<Bytes32> Grow(ImmutableArray<Bytes32> peaks, BlockHeader header)
    {
        int kept = peaks.Length - BitOperations.TrailingZeroCount(~(ulong)header.Height);
        var leaf = Sha256.Of([0, .. header.ComputeId().AsSpan()]);
        return [.. peaks[..kept], peaks[kept..].Reverse().Aggregate(leaf, (right, left) => Join(left, right))];
    }

    private static Bytes32 Join(Bytes32 left, Bytes32 right) => Sha256.Of([1, .. left.AsSpan(), .. right.AsSpan()]);

    private BlockError Fell<T>(BlockErrorKind kind, string field, T stated, T parents) =>
        new(kind, $"Block {Header.Height + 1} states the {field} {stated}, which is before its parent's, {parents}.");
}
