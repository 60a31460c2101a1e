using System.Collections.Concurrent;

namespace FuelCodegen.Storage.RocksDb;

/// <summary>
/// Guards a native object, which would take the process down if used after release. Closing turns new calls away,
/// waits for those under way, closes what was made from the object, and only then releases it.
/// </summary>
internal sealed class NativeLifetime
{
    private const int Closed = int.MinValue;

    private readonly ConcurrentDictionary<NativeLifetime, bool> _children = new(concurrencyLevel: 1, capacity: 1);
    private readonly Lock _closing = new();
    private readonly NativeLifetime? _parent;
    private readonly string _name;
    private Action? _release;

    // The calls under way, with the top bit set once closed.
    private int _state;

    public NativeLifetime(string name, Action release, NativeLifetime? parent = null) => (_parent, _name, _release) = (parent, name, release);

    /// <summary>Guards an object made from this one. Call it within <see cref="Enter"/>, or closing could miss the child.</summary>
    public NativeLifetime Adopt(string name, Action release)
    {
        var child = new NativeLifetime(name, release, this);
        _children[child] = true;
        return child;
    }

    public Call Enter()
    {
        if (Interlocked.Increment(ref _state) < 0)
        {
            Interlocked.Decrement(ref _state);
            throw new ObjectDisposedException(_name, $"The {_name} has been closed, or what it came from has.");
        }

        return new Call(this);
    }

    public void Close()
    {
        lock (_closing)
        {
            Interlocked.Or(ref _state, Closed);
            for (var wait = default(SpinWait); Volatile.Read(ref _state) != Closed;)
            {
                wait.SpinOnce();
            }

            foreach (var child in _children.Keys)
            {
                child.Close();
            }

            _release?.Invoke();
            _release = null;
            _parent?._children.TryRemove(this, out _);
        }
    }

    public readonly ref struct Call(NativeLifetime lifetime)
    {
        public void Dispose() => Interlocked.Decrement(ref lifetime._state);
    }
}
