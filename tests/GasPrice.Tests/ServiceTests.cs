using System.Diagnostics.Metrics;
using GasPriceSimulator;
using Microsoft.Extensions.DependencyInjection;
using static FuelCodegen.GasPrice.Tests.RecordList;
using static FuelCodegen.GasPrice.Tests.TestNode;

namespace FuelCodegen.GasPrice.Tests;

public sealed class ServiceTests : IDisposable
{
    private readonly TestDisk _disk = new();
    private readonly TestChain _chain = new();

    public void Dispose() => _disk.Dispose();

    [Fact]
    public async Task A_block_is_one_commit_of_rows_in_the_nodes_layout()
    {
        _chain.Height = 299;
        _chain.Read = height => new BlockFigures(height, GasUsed: 50, GasCapacity: 100, Bytes: 200, Fee: 10);
        await using var node = await StartAsync(_chain, _disk, new RecordList(new DaRecord(290, 298, 4, 14)), options => options.DaStartingRecordedHeight = 0);
        int writes = _disk.Writes;

        await node.GrowToAsync(300);

        // Variant 1, exec 110000, height 300, DA 100000, factor 100, rewards 5, cost 14, profit 5 - 614, previous 0, 3 a byte, 200 bytes.
        Assert.Equal("0000012C=01" + "B0DB06" + "AC02" + "A08D06" + "64" + "05" + "0E" + "C109" + "00" + "03" + "C801", _disk.Column(1)[^1]);
        Assert.Equal(["0000012C=C801"], _disk.Column(2));
        Assert.Equal(["=0000012A"], _disk.Column(3));
        Assert.Equal(writes + 1, _disk.Writes);
    }

    [Theory]
    [InlineData("full disk")]
    [InlineData("source throws")]
    [InlineData("source cancels")]
    [InlineData("missing block")]
    [InlineData("wrong height")]
    [InlineData("no capacity")]
    public async Task A_failed_block_changes_nothing_and_is_retried_with_its_records(string fault)
    {
        await using var node = await StartAsync(_chain, _disk, new RecordList(Tenth(0)));
        await node.GrowToAsync(12);
        await node.PollAsync();
        var (published, rows, healthy) = (node.Published, _disk.Tables(), _chain.Read);
        _disk.Full = fault == "full disk";
        _chain.Read = height => fault switch
        {
            "source throws" => throw new IOException(),
            "source cancels" => throw new OperationCanceledException(),
            "missing block" => null,
            "wrong height" => TestChain.Block(height + 1),
            "no capacity" => TestChain.Block(height) with { GasCapacity = 0 },
            _ => TestChain.Block(height),
        };

        var done = node.GrowToAsync(15);
        var first = await node.NextPauseAsync();
        first.End();
        var second = await node.NextPauseAsync();
        Assert.Equal((100, 200), (first.Length.TotalMilliseconds, second.Length.TotalMilliseconds));
        Assert.Equal(published, node.Published);
        Assert.Equal(rows, _disk.Tables());
        Assert.StartsWith("Block 13 failed", node.Warnings.First().Message);

        (_disk.Full, _chain.Read) = (false, healthy);
        second.End();
        Assert.Equal(Expected(0, 15, (13, Tenth(0))), await done);
    }

    [Fact]
    public async Task Pages_of_bad_records_freeze_neither_the_price_nor_the_records_after_them()
    {
        var records = new RecordList([.. Tenths(12).Select(record => record with { Size = 0 }), new DaRecord(58, 55, 1, 1), Tenth(12)]);
        await using var node = await StartAsync(_chain, _disk, records);
        await node.GrowToAsync(140);
        await node.PollAsync();

        Assert.Equal(Expected(0, 145, (141, Tenth(12))), await node.GrowToAsync(145));
        Assert.Equal(13, node.Warnings.Count);
        Assert.Equal("Skipped the DA record of blocks 1 to 10: its size is 0.", node.Warnings.First().Message);
    }

    [Fact]
    public async Task A_bad_record_with_a_wide_range_hides_no_good_ones_on_later_pages()
    {
        await using var node = await StartAsync(_chain, _disk, new RecordList([.. Tenths(20), new DaRecord(2, 175, 0, 1)]));
        await node.GrowToAsync(210);
        await node.PollAsync();

        Assert.Equal(Expected(0, 212, [.. Tenths(20).Select((record, index) => (211 + ((uint)index / 10), record))]), await node.GrowToAsync(212));
    }

    [Fact]
    public async Task A_bad_record_that_is_put_right_is_charged()
    {
        var records = new RecordList(Tenth(0) with { Size = 0 });
        await using var node = await StartAsync(_chain, _disk, records);
        await node.GrowToAsync(11);
        await node.PollAsync();
        await node.GrowToAsync(12);
        records[0] = Tenth(0);
        await node.PollAsync();

        Assert.Equal(Expected(0, 13, (13, Tenth(0))), await node.GrowToAsync(13));
    }

    [Fact]
    public async Task A_backlog_is_not_held_in_memory_whole()
    {
        await using var node = await StartAsync(new TestChain(20_000), _disk, new RecordList(Tenths(1500)), options => options.DaStartingRecordedHeight = 0);

        Assert.Equal(10_000U, (await node.GrowToAsync(20_150)).RecordedHeight);
        await node.PollAsync();
        Assert.Equal(15_000U, (await node.GrowToAsync(20_200)).RecordedHeight);
    }

    [Fact]
    public async Task A_record_of_billions_of_heights_reads_only_the_rows_held_up_to_the_last_height_there_is()
    {
        const uint Start = uint.MaxValue - 5;
        var records = new RecordList(new DaRecord(1, Start + 3, 100, 100));
        await using var node = await StartAsync(new TestChain(Start), _disk, records, options => options.DaStartingRecordedHeight = 0);
        await node.GrowToAsync(Start + 4);
        await node.PollAsync();
        int reads = _disk.Reads;

        await node.GrowToAsync(uint.MaxValue);

        Assert.Equal(["FFFFFFFE", "FFFFFFFF"], _disk.Column(2).Select(row => row[..8]));
        Assert.InRange(_disk.Reads - reads, 1, 50);
    }

    [Theory]
    [InlineData(10, 3301, 3632)]
    [InlineData(25, 3751, 4690)]
    [InlineData(0, 3001, 3001)]
    public async Task Estimates_grow_the_latest_blocks_price_by_the_configured_percent(ushort percent, ulong next, ulong afterTwo)
    {
        await using var node = await StartAsync(_chain, _disk, configure: options => options.GasPriceChangePercent = percent);
        await node.GrowToAsync(1);

        Assert.Equal((next, next), (node.Universal.NextGasPrice, node.Producer.DryRunGasPrice));
        Assert.Equal((afterTwo, afterTwo, 3001UL), (node.Universal.WorstCase(3), node.Universal.WorstCaseAfter(2), node.Universal.WorstCase(0)));
        Assert.Throws<ArgumentOutOfRangeException>("blocks", () => node.Universal.WorstCaseAfter(uint.MaxValue));
    }

    [Fact]
    public async Task Reading_a_price_allocates_nothing_touches_no_storage_and_changes_nothing()
    {
        await using var node = await StartAsync(_chain, _disk);
        await node.GrowToAsync(3);
        var (producer, universal) = (node.Producer, node.Universal);
        var before = (Read(), _disk.Reads, _disk.Writes);

        long allocated = GC.GetAllocatedBytesForCurrentThread();
        var again = Read();
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;

        Assert.Equal(0, allocated);
        Assert.Equal(before, (again, _disk.Reads, _disk.Writes));

        (GasPriceStatus, ulong, ulong, ulong) Read() => (producer.Status, producer.ProductionGasPrice, producer.DryRunGasPrice, universal.WorstCase(30));
    }

    [Fact]
    public async Task Before_the_service_starts_there_is_no_price_but_a_wait_works()
    {
        await using var node = new TestNode(_chain, _disk);
        var wait = node.Producer.WaitForHeightAsync(0);
        Assert.Contains("has started", Assert.Throws<InvalidOperationException>(() => node.Universal.NextGasPrice).Message);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => node.Producer.WaitForHeightAsync(0, new CancellationToken(true)));

        await node.StartAsync();

        Assert.Equal(2000UL, (await wait).Prices.Total);
    }

    [Fact]
    public async Task Another_algorithm_takes_the_place_of_V1_and_restores_its_own_rows()
    {
        for (uint height = 3; height <= 6; height += 3)
        {
            await using var node = await new TestNode(_chain, _disk, register: services => services.AddSingleton<IGasPriceAlgorithmFactory>(new Counting(0))).StartAsync();
            Assert.Equal(height * 2, (await node.GrowToAsync(height)).Prices.Total);
        }

        Assert.Equal("00000006=06", _disk.Column(1)[^1]);
    }

    [Fact]
    public async Task Metrics_count_the_work_and_show_the_published_state()
    {
        await using var node = await StartAsync(_chain, _disk, new RecordList(Tenth(0), Tenth(1) with { Size = 0 }));
        var seen = new Dictionary<string, double>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Scope == node.Services.GetRequiredService<IMeterFactory>())
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, _, _) => Add(instrument, value));
        listener.SetMeasurementEventCallback<double>((instrument, value, _, _) => Add(instrument, value));
        listener.Start();

        await node.GrowToAsync(21);
        await node.PollAsync();
        var status = await node.GrowToAsync(22);
        listener.RecordObservableInstruments();

        Assert.Equal(
            new Dictionary<string, double>
            {
                ["blocks"] = 22,
                ["records"] = 1,
                ["skipped_records"] = 1,
                ["total"] = status.Prices.Total,
                ["exec"] = status.Prices.Exec,
                ["da"] = status.Prices.Da,
                ["profit"] = (double)status.Profit,
                ["height"] = 22,
                ["recorded_height"] = 10,
            },
            seen);

        void Add(Instrument instrument, double value)
        {
            string name = instrument.Name["fuel.gas_price.".Length..];
            seen[name] = seen.GetValueOrDefault(name) + value;
        }
    }

    [Fact]
    public async Task The_simulator_repeats_itself_and_its_DA_price_answers_the_spike()
    {
        var scenario = new Scenario(Blocks: 1000, Lag: 20, SpikeFactor: 10);
        var run = await Simulator.RunAsync(scenario, _ => { }, CancellationToken.None);

        Assert.Equal(run, await Simulator.RunAsync(scenario, _ => { }, CancellationToken.None));
        Assert.True(run[(int)scenario.Spike.To + 100].Prices.Da > 2 * run[(int)scenario.Spike.From].Prices.Da);
    }

    /// <summary>Both prices are the height.</summary>
    private sealed class Counting(uint start) : IGasPriceAlgorithm, IGasPriceAlgorithmFactory
    {
        public uint Height { get; private set; } = start;

        public GasPrices Prices => new(Height, Height);

        public Int128 Profit => 0;

        public void ApplyBlock(in BlockFigures block, IUnrecordedBlocks unrecorded) => Height++;

        public void ApplyRecord(in DaRecord record, IUnrecordedBlocks unrecorded) => unrecorded.Remove(record.FirstHeight, record.LastHeight);

        public ulong WorstCase(uint height) => 2UL * height;

        public IGasPriceAlgorithm Copy() => new Counting(Height);

        public byte[] Save() => [(byte)Height];

        public IGasPriceAlgorithm Start(uint height) => new Counting(height);

        public IGasPriceAlgorithm Restore(ReadOnlySpan<byte> row) => new Counting(row[0]);
    }
}
