namespace FuelCodegen.Analyzers;

/// <summary>
/// A value that is worked out on first use. Unlike <see cref="Lazy{T}"/>, it does not remember that one caller was cancelled.
/// </summary>
internal sealed class Once<T>(Func<CancellationToken, T> compute)
    where T : class
{
    private readonly object _gate = new();
    private T? _value;

    public T Get(CancellationToken cancellation)
    {
        lock (_gate)
        {
            return _value ??= compute(cancellation);
        }
    }
}
