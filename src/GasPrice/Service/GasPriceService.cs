using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace FuelCodegen.GasPrice;

/// <summary>Opens the database, runs the block loop and the poller side by side, and publishes each committed state.</summary>
internal sealed class GasPriceService(
    IBlockSource chain, IGasPriceAlgorithmFactory factory, RecordPoller poller, PriceFeed feed, IOptions<GasPriceOptions> options, TimeProvider time, Telemetry telemetry)
    : BackgroundService
{
    private readonly Backoff _retries = new(TimeSpan.FromMilliseconds(100), TimeSpan.FromSeconds(5));
    private StateStore? _store;
    private ChainFollower? _follower;

    /// <summary>Returns only when the right price is published, so that services which start later never see another.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            _store = new StateStore(options.Value);
            uint tip = await chain.GetHeightAsync(cancellationToken).ConfigureAwait(false);
            var state = await ChainFollower.ResumeAsync(_store, chain, tip, factory, options.Value, telemetry, cancellationToken).ConfigureAwait(false);
            var follower = new ChainFollower(_store, chain, poller, telemetry, state);
            await follower.CatchUpAsync(tip, cancellationToken).ConfigureAwait(false);
            feed.Publish(follower.State);
            telemetry.Started(tip, follower.State.Algorithm.Prices.Total, tip - state.Algorithm.Height);
            _follower = follower;
        }
        catch
        {
            Close();
            throw;
        }

        await base.StartAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Applies the blocks that are already waiting, for as long as the host allows.</summary>
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken).ConfigureAwait(false);
        if (Interlocked.Exchange(ref _follower, null) is not { } follower)
        {
            return;
        }

        try
        {
            // With time left, the loop has ended and the follower is free.
            cancellationToken.ThrowIfCancellationRequested();
            await follower.CatchUpAsync(await chain.GetHeightAsync(cancellationToken).ConfigureAwait(false), cancellationToken).ConfigureAwait(false);
            feed.Publish(follower.State);
        }
        catch (Exception error)
        {
            telemetry.StoppedEarly(error, follower.Height);
        }
        finally
        {
            Close();
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        Close();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (_follower is not { } follower)
        {
            return;
        }

        // The poller gets a task of its own, since a source that never awaits would otherwise hold up the blocks.
        uint recordedHeight = follower.State.RecordedHeight;
        var polling = Task.Run(() => poller.RunAsync(recordedHeight, stoppingToken), stoppingToken);
        try
        {
            await Task.WhenAll(FollowAsync(follower, stoppingToken), polling).ConfigureAwait(false);
        }
        catch (Exception) when (stoppingToken.IsCancellationRequested)
        {
            // A source that is cut off may throw anything, and nothing uncommitted is kept.
        }
    }

    private async Task FollowAsync(ChainFollower follower, CancellationToken stopping)
    {
        while (follower.Height < uint.MaxValue)
        {
            try
            {
                await chain.WaitForHeightAsync(follower.Height + 1, stopping).ConfigureAwait(false);
                await follower.ApplyNextAsync(stopping).ConfigureAwait(false);
                feed.Publish(follower.State);
                _retries.Reset();
            }
            catch (Exception error) when (!stopping.IsCancellationRequested)
            {
                var pause = _retries.Next();
                telemetry.BlockFailed(error, follower.Height + 1, pause);
                await Task.Delay(pause, time, stopping).ConfigureAwait(false);
            }
        }
    }

    private void Close()
    {
        _store?.Dispose();
        feed.Close();
    }
}
