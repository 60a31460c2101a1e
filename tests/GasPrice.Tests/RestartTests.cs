using FuelCodegen.Storage;
using static FuelCodegen.GasPrice.Tests.RecordList;
using static FuelCodegen.GasPrice.Tests.TestNode;

namespace FuelCodegen.GasPrice.Tests;

public sealed class RestartTests : IDisposable
{
    private readonly TestDisk _disk = new();
    private readonly TestChain _chain = new();

    public void Dispose() => _disk.Dispose();

    [Fact]
    public async Task Stopping_at_any_block_gives_the_prices_and_rows_of_an_unbroken_run()
    {
        const uint Blocks = 45;
        var unbroken = await RunAsync(stopAt: null);
        Assert.True(unbroken.Published.DistinctBy(published => published.Item1.Prices.Da).Count() > 20);

        for (uint height = 0; height <= Blocks; height++)
        {
            var broken = await RunAsync(height);
            Assert.Equal(unbroken.Published, broken.Published);
            Assert.Equal(unbroken.Rows, broken.Rows);
        }

        // Each stop comes after a poll, so it also loses whatever is queued.
        static async Task<(List<(GasPriceStatus, ulong, ulong, ulong)> Published, string[] Rows)> RunAsync(uint? stopAt)
        {
            using var disk = new TestDisk();
            var (chain, records) = (new TestChain(), new RecordList(Tenths(4)));
            var published = new List<(GasPriceStatus, ulong, ulong, ulong)>();
            var node = await StartAsync(chain, disk, records);
            for (uint height = 0; height <= Blocks; height++)
            {
                await node.GrowToAsync(height);
                await node.PollAsync();
                if (height == stopAt)
                {
                    await node.DisposeAsync();
                    node = await StartAsync(chain, disk, records);
                }

                published.Add(node.Published);
            }

            await node.DisposeAsync();
            return (published, disk.Tables());
        }
    }

    [Fact]
    public async Task Catching_up_counts_huge_fees_in_full_and_publishes_what_a_live_run_would()
    {
        var liveChain = new TestChain { Read = height => TestChain.Block(height) with { Fee = (UInt128)ulong.MaxValue * 1000 } };
        using var liveDisk = new TestDisk();
        await using var live = await StartAsync(liveChain, liveDisk);
        await live.GrowToAsync(20);

        // This one stops before its first block, when a node would have stored nothing.
        _chain.Read = liveChain.Read;
        await RunToAsync(0);
        _chain.Height = 20;
        await using var late = await new TestNode(_chain, _disk).StartAsync(awaitPoll: false);

        Assert.Equal(live.Published, late.Published);
        Assert.Equal(liveDisk.Tables(), _disk.Tables());
        Assert.True(late.Producer.Status.Profit > (Int128)ulong.MaxValue * 1000);
    }

    [Fact]
    public async Task A_database_ahead_of_the_chain_rolls_back_and_charges_the_undone_records_again()
    {
        var records = new RecordList(Tenths(2));
        var node = await StartAsync(_chain, _disk, records);
        await node.GrowToAsync(15);
        var (published, rows) = (node.Published, _disk.Tables());
        await node.PollAsync();
        await node.GrowToAsync(30);
        await node.DisposeAsync();

        await using var rewound = await StartAsync(new TestChain(15), _disk, records);

        Assert.Equal(published, rewound.Published);
        Assert.Equal(rows, _disk.Tables());
        Assert.Equal(Expected(0, 17, (16, Tenth(0))), await rewound.GrowToAsync(17));
    }

    [Theory]
    [InlineData(3, 16)]
    [InlineData(0, 19)]
    [InlineData(100, 9)]
    public async Task A_rollback_past_the_history_fails_start_up_and_changes_nothing(int rewindSeconds, uint chainHeight)
    {
        _chain.Height = 10;
        await RunToAsync(20, options => options.StateRewindDuration = TimeSpan.FromSeconds(rewindSeconds));
        string[] rows = _disk.Tables();

        var error = await Assert.ThrowsAsync<GasPriceException>(() => StartAsync(new TestChain(chainHeight), _disk));

        Assert.Equal(GasPriceErrorKind.CannotRollBack, error.Kind);
        Assert.Contains($"at height 20, and its history does not reach back to the chain's height, {chainHeight}", error.Message);
        Assert.Equal(rows, _disk.Tables());
        Assert.False(_disk.IsOpen);
    }

    [Fact]
    public async Task A_missing_block_fails_start_up_by_its_height()
    {
        await RunToAsync(5);
        var pruned = new TestChain(10) { Read = height => height == 8 ? null : TestChain.Block(height) };

        var error = await Assert.ThrowsAsync<GasPriceException>(() => StartAsync(pruned, _disk));

        Assert.Equal(GasPriceErrorKind.MissingBlock, error.Kind);
        Assert.Contains("block 8", error.Message);
    }

    [Fact]
    public async Task A_V0_row_resumes_at_its_height_and_execution_price()
    {
        Import(height: 7, "00" + "B960" + "01" + "0A" + "07" + "32");
        _chain.Height = 8;

        await using var node = await StartAsync(_chain, _disk);

        // Block 8 is 96% full, so 12345 rises by a tenth.
        Assert.Equal((8U, new GasPrices(13_579, 1000)), (node.Producer.Status.Height, node.Producer.Status.Prices));
        Assert.StartsWith("00000008=01", _disk.Column(1)[^1]);
    }

    [Theory]
    [InlineData("02", "does not decode")]
    [InlineData("01E807", "does not decode")]
    [InlineData("0101070100000000000000", "factor of 0")]
    [InlineData("0101060164000000000000", "stored for block 7 is that of block 6")]
    public async Task A_damaged_state_fails_start_up_and_is_not_overwritten(string row, string cause)
    {
        Import(height: 7, row);

        var error = await Assert.ThrowsAsync<GasPriceException>(() => StartAsync(new TestChain(9), _disk));

        Assert.Equal(GasPriceErrorKind.InvalidState, error.Kind);
        Assert.Contains(cause, error.Message);
        Assert.Equal([$"00000007={row}"], _disk.Tables());
    }

    [Fact]
    public async Task A_new_database_starts_at_the_chains_height_and_estimates_from_the_starting_price()
    {
        await using var node = await StartAsync(new TestChain(500), _disk, configure: options => options.MinGasPrice = 1500);

        Assert.Equal(new GasPriceStatus(500, new GasPrices(1500, 1000), 0, 500), node.Producer.Status);
        Assert.Equal(2750UL, node.Universal.NextGasPrice);
    }

    [Fact]
    public async Task At_genesis_estimates_start_from_the_price_of_its_Mint()
    {
        await using var node = await StartAsync(new TestChain(500) { GenesisHeight = 500 }, _disk);

        Assert.Equal((2000UL, 3850UL), (node.Producer.ProductionGasPrice, node.Universal.NextGasPrice));
    }

    [Fact]
    public async Task A_chain_below_its_genesis_fails_start_up() => Assert.Contains(
        "below its genesis height, 500", (await Assert.ThrowsAsync<GasPriceException>(() => StartAsync(new TestChain(499) { GenesisHeight = 500 }, _disk))).Message);

    [Fact]
    public async Task The_stored_recorded_height_outranks_the_configured_one()
    {
        _chain.Height = 50;
        await RunToAsync(50, options => options.DaStartingRecordedHeight = 30);

        await using var node = await StartAsync(_chain, _disk, new RecordList(Tenths(4)), options => options.DaStartingRecordedHeight = 10);

        Assert.Equal(Expected(50, 51, (51, Tenth(3))), await node.GrowToAsync(51));
    }

    [Fact]
    public async Task Stopping_applies_the_blocks_that_are_waiting()
    {
        _chain.Silent = true;
        var node = await StartAsync(_chain, _disk);
        var producer = node.Producer;
        _chain.Height = 3;
        var never = producer.WaitForHeightAsync(4);

        await node.DisposeAsync();

        Assert.Equal(Expected(0, 3), producer.Status);
        Assert.Equal(4, _disk.Column(1).Length);
        Assert.Contains("stopped before block 4", (await Assert.ThrowsAsync<InvalidOperationException>(() => never)).Message);
    }

    private async Task RunToAsync(uint height, Action<GasPriceOptions>? configure = null)
    {
        await using var node = await StartAsync(_chain, _disk, configure: configure);
        await node.GrowToAsync(height);
    }

    private void Import(byte height, string state)
    {
        using var database = Database.Open(_disk.Open(), GasPriceTables.Schema);
        var rows = new Changes();
        rows.Insert(1, [0, 0, 0, height], Convert.FromHexString(state));
        database.ImportGenesis(rows);
    }
}
