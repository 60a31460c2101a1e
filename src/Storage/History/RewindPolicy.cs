namespace FuelCodegen.Storage;

/// <summary>How many of the latest blocks can be viewed and undone. The default is <see cref="NoRewind"/>.</summary>
public readonly record struct RewindPolicy
{
    private RewindPolicy(ulong blocks) => Blocks = blocks;

    /// <summary>Keeps no history.</summary>
    public static RewindPolicy NoRewind => default;

    /// <summary>Keeps all history.</summary>
    public static RewindPolicy RewindFullRange => new(ulong.MaxValue);

    /// <summary>The number of blocks that can be undone.</summary>
    public ulong Blocks { get; }

    /// <summary>Keeps enough to undo a number of blocks, at least one: at height c, views from c - <paramref name="blocks"/> to c work.</summary>
    public static RewindPolicy RewindRange(ulong blocks)
    {
        ArgumentOutOfRangeException.ThrowIfZero(blocks);
        return new RewindPolicy(blocks);
    }
}
