using System.Numerics;
using FuelCodegen.Transactions;

namespace FuelCodegen.GasPrice.Tests;

public class AlgorithmTests
{
    [Fact]
    public void Full_blocks_raise_the_execution_price_and_a_loss_the_DA_price()
    {
        var algorithm = new V1AlgorithmFactory(new V1Settings()).Start(height: 0);
        var unrecorded = new UnrecordedBlocks();

        algorithm.ApplyBlock(new BlockFigures(Height: 1, GasUsed: 90, GasCapacity: 100, Bytes: 5000, Fee: 0), unrecorded);
        algorithm.ApplyRecord(new DaRecord(FirstHeight: 1, LastHeight: 1, Size: 5000, Cost: 8_000_000_000_000_000), unrecorded);
        algorithm.ApplyBlock(new BlockFigures(Height: 2, GasUsed: 90, GasCapacity: 100, Bytes: 0, Fee: 0), unrecorded);

        Assert.Equal(new GasPrices(Exec: 1210, Da: 1010), algorithm.Prices);
    }

    [Fact]
    public void The_controller_clamps_as_exact_arithmetic_does_at_every_edge()
    {
        Int128[] profits = [Int128.MinValue, Int128.MinValue + 1, Int128.MinValue / 2, -1234, -1, 0, 1, 1234, Int128.MaxValue / 2, Int128.MaxValue - 1, Int128.MaxValue];
        long[] divisors = [long.MinValue, -7, -1, 0, 1, 7, long.MaxValue];
        ulong[] factors = [1, 100, ulong.MaxValue];
        const ulong Price = 1UL << 50;
        foreach (var (profit, previous, p, d, factor) in
            from profit in profits from previous in profits from p in divisors from d in divisors from factor in factors select (profit, previous, p, d, factor))
        {
            var algorithm = new V1Algorithm(
                new V1Settings { P = p, D = d, Factor = factor, MinDaPrice = 0, MaxDaPrice = ulong.MaxValue },
                new V1State { ScaledDaPrice = Price, Profit = profit, PreviousProfit = previous });

            algorithm.ApplyRecord(new DaRecord(1, 1, 1, 1), new UnrecordedBlocks());

            var wanted = Clamp(Clamp(Term(profit, p) + Term(Clamp((BigInteger)profit - previous), d)) * factor);
            Assert.Equal(Price + BigInteger.Clamp(wanted, -(BigInteger)(Price / 10), Price / 10), algorithm.State.ScaledDaPrice);
        }

        static BigInteger Clamp(BigInteger value) => BigInteger.Clamp(value, Int128.MinValue, Int128.MaxValue);

        static BigInteger Term(BigInteger error, long divisor) => divisor == 0 || error / divisor > Int128.MaxValue ? 0 : Clamp(-(error / divisor));
    }

    [Theory]
    [InlineData(1000, 10, 0, 1000)]
    [InlineData(1000, 25, 25, 264_698)]
    [InlineData(1UL << 52, 8, 16, 0x1B_6854_9DD8_BC35UL * 2)]
    [InlineData(1UL << 60, 0, 1, (1UL << 60) + 2048)]
    [InlineData(1, 10, uint.MaxValue, ulong.MaxValue)]
    [InlineData(0, 10, uint.MaxValue, 0)]
    public void The_worst_case_rounds_as_a_node_does(ulong price, ushort percent, uint height, ulong expected) =>
        Assert.Equal(expected, new V1Algorithm(new V1Settings { Factor = 1, ExecChangePercent = percent }, new V1State { ScaledExecPrice = price }).WorstCase(height));

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void After_100_empty_blocks_the_execution_price_recovers_only_from_a_floor(ulong floor, bool recovers)
    {
        var algorithm = new V1AlgorithmFactory(new V1Settings { MinExecPrice = floor }).Start(0);
        var unrecorded = new UnrecordedBlocks();
        for (uint height = 1; height <= 300; height++)
        {
            algorithm.ApplyBlock(new BlockFigures(height, height <= 100 ? 0UL : 1, 1, 0, 0), unrecorded);
        }

        Assert.Equal(recovers, algorithm.Prices.Exec > 0);
    }

    [Fact]
    public void A_restored_state_keeps_its_own_factor()
    {
        byte[] row = new V1AlgorithmFactory(new V1Settings { Factor = 7 }).Start(3).Save();

        var restored = (V1Algorithm)new V1AlgorithmFactory(new V1Settings()).Restore(row);

        Assert.Equal((7UL, new GasPrices(1000, 1000)), (restored.Settings.Factor, restored.Prices));
    }

    [Fact]
    public void Unrecorded_blocks_behave_as_a_sorted_map()
    {
        var random = new Random(8);
        var (blocks, model) = (new UnrecordedBlocks(), new SortedDictionary<uint, ulong>());
        for (int step = 0; step < 3000; step++)
        {
            uint height = (uint)random.Next(60);
            if (random.Next(4) > 0)
            {
                blocks.Set(height, model[height] = random.Next(5) == 0 ? 0 : ulong.MaxValue - (uint)step);
            }
            else
            {
                uint last = random.Next(20) == 0 ? uint.MaxValue : (uint)random.Next(60);
                var gone = model.Where(block => block.Key >= height && block.Key <= last).ToList();
                gone.ForEach(block => model.Remove(block.Key));
                Assert.Equal(gone.Aggregate(UInt128.Zero, (sum, block) => sum + block.Value), blocks.Remove(height, last));
            }

            Assert.Equal(model.Select(block => (block.Key, block.Value)), blocks);
            Assert.Equal(model.Count, blocks.Count);
        }
    }

    [Fact]
    public void A_replay_allocates_nothing_once_records_keep_pace()
    {
        var algorithm = new V1AlgorithmFactory(new V1Settings()).Start(0);
        var unrecorded = new UnrecordedBlocks();
        Replay(1000);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Replay(50_000);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Replay(uint to)
        {
            while (algorithm.Height < to)
            {
                algorithm.ApplyBlock(TestChain.Block(algorithm.Height + 1), unrecorded);
                algorithm.ApplyRecord(new DaRecord(0, Math.Max(algorithm.Height, 100) - 100, 1, 1), unrecorded);
            }
        }
    }

    [Theory]
    [InlineData(10, 3, 333)]
    [InlineData(10, 0, 1000)]
    [InlineData(31, 3, 1000)]
    [InlineData(ulong.MaxValue, ulong.MaxValue, 100)]
    public void A_blocks_figures_come_from_its_Mint(ulong amount, ulong price, ulong used)
    {
        var mint = new Mint(new TxPointer(42, 0), default, default, amount, default, price);

        Assert.Equal(
            new BlockFigures(42, used, 1000, 777, (UInt128)amount * 1_000_000_000, price),
            BlockFigures.FromTransactions([mint], bytes: 777, gasPriceFactor: 100, blockGasLimit: 1000));
    }

    [Fact]
    public void A_block_needs_a_Mint_and_a_gas_limit()
    {
        Assert.Throws<ArgumentException>("transactions", () => BlockFigures.FromTransactions([], 1, 1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("blockGasLimit", () => BlockFigures.FromMint(new Mint(default, default, default, 1, default, 1), 1, 1, 0));
    }
}
