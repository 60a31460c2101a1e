using System.Threading.Channels;

namespace GasPriceSimulator;

/// <summary>
/// A clock whose timers fire only when told. Awaiting the service's next pause also shows that the work before it is done,
/// which is what makes a run repeatable.
/// </summary>
internal sealed class SteppedClock : TimeProvider
{
    private readonly Channel<Pause> _pauses = Channel.CreateUnbounded<Pause>();

    public ValueTask<Pause> NextPauseAsync(CancellationToken cancellationToken) => _pauses.Reader.ReadAsync(cancellationToken);

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var pause = new Pause(dueTime, () => callback(state));
        _pauses.Writer.TryWrite(pause);
        return pause;
    }
}

internal sealed class Pause(TimeSpan length, Action end) : ITimer
{
    private Action? _end = end;

    public TimeSpan Length => length;

    public void End() => Interlocked.Exchange(ref _end, null)?.Invoke();

    public bool Change(TimeSpan dueTime, TimeSpan period) => false;

    public void Dispose() => _end = null;

    public ValueTask DisposeAsync()
    {
        Dispose();
        return ValueTask.CompletedTask;
    }
}
