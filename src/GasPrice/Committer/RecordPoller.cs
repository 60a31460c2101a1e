using System.Collections.Concurrent;
using Microsoft.Extensions.Options;

namespace FuelCodegen.GasPrice;

/// <summary>Fetches DA records beside the block loop, and queues each good one once, by rising last height.</summary>
internal sealed class RecordPoller(IDaRecordSource source, PriceFeed feed, IOptions<GasPriceOptions> options, TimeProvider time, Telemetry telemetry)
{
    // The rest of a longer backlog waits at the committer.
    private const int MaxQueued = 1000;

    // Each record moves the DA price a step on the same stale profit, so a whole backlog in one block would throw it to a bound.
    // This is what one poll can bring a node.
    private const int MaxPerBlock = 10;

    private readonly ConcurrentQueue<DaRecord> _queue = new();
    private uint _queuedUpTo;

    /// <summary>The records for the next block. They stay queued until it is committed.</summary>
    public DaRecord[] Peek() => [.. _queue.Take(MaxPerBlock)];

    public void Dequeue(int count)
    {
        for (int i = 0; i < count; i++)
        {
            _queue.TryDequeue(out _);
        }
    }

    public async Task RunAsync(uint recordedHeight, CancellationToken stopping)
    {
        _queuedUpTo = recordedHeight;
        var interval = options.Value.DaPollInterval;
        var backoff = new Backoff(interval * 2, options.Value.DaMaxBackoff > interval ? options.Value.DaMaxBackoff : interval);
        while (true)
        {
            var pause = interval;
            try
            {
                await PollAsync(stopping).ConfigureAwait(false);
                backoff.Reset();
            }
            catch (Exception error) when (!stopping.IsCancellationRequested)
            {
                pause = backoff.Next();
                telemetry.PollFailed(error, pause);
            }

            await Task.Delay(pause, time, stopping).ConfigureAwait(false);
        }
    }

    private static string? FaultOf(DaRecord record) =>
        record.Size == 0 ? "its size is 0" : record.FirstHeight > record.LastHeight ? "it ends before it starts" : null;

    private async Task PollAsync(CancellationToken stopping)
    {
        for (uint seen = _queuedUpTo; seen < uint.MaxValue && _queue.Count < MaxQueued;)
        {
            stopping.ThrowIfCancellationRequested();
            var page = await source.GetRecordsAsync(seen + 1, stopping).ConfigureAwait(false);

            // A bundle that reaches the latest block is left for a later poll.
            uint height = feed.Latest.Algorithm.Height;
            var due = page.Where(record => record.LastHeight > seen && record.LastHeight < height).OrderBy(record => record.LastHeight).ToList();
            if (due.Count == 0)
            {
                return;
            }

            // A bad record's height may lie beyond good ones on later pages, so it leads only when nothing else can, and by the least.
            seen = due.LastOrDefault(record => FaultOf(record) is null, due[0]).LastHeight;
            foreach (var record in due.TakeWhile(record => record.LastHeight <= seen))
            {
                Enqueue(record);
            }
        }
    }

    // Only a good record moves the queue's height, so a bad one that is put right before the next arrives is still charged.
    private void Enqueue(DaRecord record)
    {
        if (record == DaRecord.Unreadable(record.LastHeight))
        {
            return;
        }

        if (FaultOf(record) is { } fault)
        {
            telemetry.RecordSkipped(record, fault);
        }
        else if (record.LastHeight > _queuedUpTo)
        {
            _queue.Enqueue(record);
            _queuedUpTo = record.LastHeight;
        }
    }
}
