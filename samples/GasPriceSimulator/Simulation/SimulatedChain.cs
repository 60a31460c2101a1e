using System.Collections.Concurrent;
using FuelCodegen.GasPrice;
using FuelCodegen.Transactions;

namespace GasPriceSimulator;

/// <summary>A chain whose users buy less gas as the price rises.</summary>
internal sealed class SimulatedChain(Scenario scenario) : IBlockSource
{
    private const ulong GasPriceFactor = 1_156_000;
    private const ulong BlockGasLimit = 30_000_000;
    private const ulong GasPerByte = 330;
    private const double PriceOfHalfFullBlocks = 10_000;

    private readonly ConcurrentDictionary<uint, BlockFigures> _blocks = new();
    private readonly Random _noise = new(scenario.Seed);
    private TaskCompletionSource _grown = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile uint _height;

    public uint Height => _height;

    public BlockFigures this[uint height] => _blocks[height];

    public BlockFigures Produce(ulong gasPrice)
    {
        uint height = _height + 1;
        double demand = (scenario.Quiet.Contains(height) ? 0.15 : 1) * (0.9 + (0.2 * _noise.NextDouble()));
        ulong gas = (ulong)(BlockGasLimit * Math.Min(1, 0.5 * demand * Math.Sqrt(PriceOfHalfFullBlocks / Math.Max(gasPrice, 1))));
        ulong bytes = 500 + (gas / GasPerByte);
        var mint = new Mint(new TxPointer(height, 0), default, default, ulong.CreateSaturating((UInt128)gas * gasPrice / GasPriceFactor), default, gasPrice);

        var block = BlockFigures.FromMint(mint, bytes, GasPriceFactor, BlockGasLimit);
        _blocks[height] = block;
        _height = height;
        Interlocked.Exchange(ref _grown, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        return block;
    }

    public ValueTask<uint> GetHeightAsync(CancellationToken cancellationToken) => new(_height);

    public ValueTask<BlockFigures?> GetBlockAsync(uint height, CancellationToken cancellationToken) =>
        new(_blocks.TryGetValue(height, out var block) ? block : null);

    public async ValueTask WaitForHeightAsync(uint height, CancellationToken cancellationToken)
    {
        // The signal is taken before the height is read, so that no block can slip between the two.
        while (Volatile.Read(ref _grown).Task is var grown && _height < height)
        {
            await grown.WaitAsync(cancellationToken);
        }
    }
}
