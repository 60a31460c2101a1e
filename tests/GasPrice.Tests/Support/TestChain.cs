using System.Collections.Concurrent;

namespace FuelCodegen.GasPrice.Tests;

/// <summary>A chain whose blocks depend on their height alone, so that any two runs see the same ones.</summary>
internal sealed class TestChain(uint height = 0) : IBlockSource
{
    private readonly ConcurrentDictionary<uint, TaskCompletionSource> _waits = new();
    private volatile uint _height = height;

    public uint GenesisHeight { get; init; }

    /// <summary>Stands in for <see cref="Block"/>, to lose or spoil one.</summary>
    public Func<uint, BlockFigures?> Read { get; set; } = height => height == 0 ? null : Block(height);

    /// <summary>Leaves the service waiting, as if the news of a block had yet to reach it.</summary>
    public bool Silent { get; set; }

    public uint Height
    {
        get => _height;
        set
        {
            _height = value;
            Interlocked.MemoryBarrier();
            foreach (var wait in _waits.Where(wait => wait.Key <= value && !Silent))
            {
                wait.Value.TrySetResult();
            }
        }
    }

    public static BlockFigures Block(uint height) =>
        new(height, GasUsed: height * 37UL % 100, GasCapacity: 100, Bytes: 1000 + (height % 1000), Fee: 5_000_000 + (height % 7 * 1_000_000), GasPrice: 3000UL + (height % 1000));

    public ValueTask<uint> GetHeightAsync(CancellationToken cancellationToken) => new(_height);

    public ValueTask<BlockFigures?> GetBlockAsync(uint height, CancellationToken cancellationToken) => new(height <= _height ? Read(height) : null);

    public ValueTask WaitForHeightAsync(uint height, CancellationToken cancellationToken)
    {
        var wait = _waits.GetOrAdd(height, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
        Interlocked.MemoryBarrier();
        return height <= _height && !Silent ? default : new(wait.Task.WaitAsync(cancellationToken));
    }
}
