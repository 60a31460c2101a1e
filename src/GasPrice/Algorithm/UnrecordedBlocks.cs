using System.Collections;
using System.Runtime.InteropServices;

namespace FuelCodegen.GasPrice;

/// <summary>The sizes of the blocks that no DA record has covered yet, by height.</summary>
public interface IUnrecordedBlocks
{
    /// <summary>Adds a block, or replaces its size.</summary>
    void Set(uint height, ulong bytes);

    /// <summary>Removes the blocks from one height to another, both included, and returns the sum of their sizes.</summary>
    UInt128 Remove(uint first, uint last);
}

/// <summary>Unrecorded blocks in memory, by rising height. The cost of a removal does not depend on the width of its range.</summary>
public sealed class UnrecordedBlocks : IUnrecordedBlocks, IEnumerable<(uint Height, ulong Bytes)>
{
    private readonly List<(uint Height, ulong Bytes)> _blocks = [];

    // Records mostly take the oldest blocks. Those stay in the list, before this index, until they are half of it.
    private int _start;

    /// <summary>The number of blocks.</summary>
    public int Count => _blocks.Count - _start;

    private Span<(uint Height, ulong Bytes)> Held => CollectionsMarshal.AsSpan(_blocks)[_start..];

    /// <inheritdoc/>
    public void Set(uint height, ulong bytes)
    {
        int index = Count == 0 || Held[^1].Height < height ? Count : CountBelow(height);
        if (index < Count && Held[index].Height == height)
        {
            Held[index].Bytes = bytes;
        }
        else
        {
            _blocks.Insert(_start + index, (height, bytes));
        }
    }

    /// <inheritdoc/>
    public UInt128 Remove(uint first, uint last)
    {
        var held = Held;
        int from = CountBelow(first);
        int count = 0;
        UInt128 bytes = 0;
        for (; from + count < held.Length && held[from + count].Height <= last; count++)
        {
            bytes += held[from + count].Bytes;
        }

        held[..from].CopyTo(held[count..]);
        _start += count;
        if (_start > Count)
        {
            _blocks.RemoveRange(0, _start);
            _start = 0;
        }

        return bytes;
    }

    /// <inheritdoc/>
    public IEnumerator<(uint Height, ulong Bytes)> GetEnumerator() => _blocks.Skip(_start).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int CountBelow(uint height)
    {
        int index = Held.BinarySearch((height, 0UL));
        return index < 0 ? ~index : index;
    }
}
