namespace FuelCodegen.Storage;

/// <summary>The order of a scan. Keys sort as unsigned bytes, a prefix before its extensions.</summary>
public enum Direction
{
    /// <summary>Rising keys.</summary>
    Forward,

    /// <summary>Falling keys.</summary>
    Reverse,
}

/// <summary>Which keys a scan visits, and in which order. The default is all of them, rising.</summary>
public readonly struct KeyRange
{
    private readonly byte[]? _lower;
    private readonly byte[]? _upper;

    /// <summary>The keys that have a prefix, from a start onward.</summary>
    /// <param name="prefix">What every key begins with. An empty prefix matches all.</param>
    /// <param name="start">The first key, which is included and need not exist or have the prefix; null for the first there is.</param>
    /// <param name="direction">The order.</param>
    public KeyRange(ReadOnlySpan<byte> prefix = default, byte[]? start = null, Direction direction = Direction.Forward)
        : this(prefix.ToArray(), After(prefix), direction)
    {
        if (start is null)
        {
            return;
        }

        if (direction == Direction.Forward)
        {
            _lower = start.SequenceCompareTo(prefix) > 0 ? [.. start] : _lower;
        }
        else if (_upper is null || start.SequenceCompareTo(_upper) < 0)
        {
            _upper = [.. start, 0];
        }
    }

    private KeyRange(byte[] lower, byte[]? upper, Direction direction)
    {
        _lower = lower;
        _upper = upper;
        Direction = direction is Direction.Forward or Direction.Reverse ? direction : throw new ArgumentOutOfRangeException(nameof(direction));
    }

    /// <summary>The least key in the range.</summary>
    public ReadOnlySpan<byte> Lower => _lower;

    /// <summary>The least key above the range, if <see cref="HasUpper"/>.</summary>
    public ReadOnlySpan<byte> Upper => _upper;

    /// <summary>Whether there are keys above the range.</summary>
    public bool HasUpper => _upper is not null;

    /// <summary>Whether no key can be in the range.</summary>
    public bool IsEmpty => HasUpper && Lower.SequenceCompareTo(Upper) >= 0;

    /// <summary>The order.</summary>
    public Direction Direction { get; }

    /// <summary>Lets the store leave values out.</summary>
    public bool KeysOnly { get; init; }

    internal static KeyRange Between(byte[] lower, byte[]? upper, Direction direction = Direction.Forward) => new(lower, upper, direction);

    // Trailing FF bytes are dropped: what follows every key that begins 01 FF is 02, not 02 FF.
    private static byte[]? After(ReadOnlySpan<byte> prefix)
    {
        int last = prefix.LastIndexOfAnyExcept(byte.MaxValue);
        return last < 0 ? null : [.. prefix[..last], (byte)(prefix[last] + 1)];
    }
}
