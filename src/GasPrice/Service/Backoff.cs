namespace FuelCodegen.GasPrice;

/// <summary>The pauses after failures in a row: each twice the last, up to a limit.</summary>
internal sealed class Backoff(TimeSpan first, TimeSpan longest)
{
    private TimeSpan? _last;

    public TimeSpan Next()
    {
        var doubled = _last * 2 ?? first;
        _last = doubled < longest ? doubled : longest;
        return _last.Value;
    }

    public void Reset() => _last = null;
}
