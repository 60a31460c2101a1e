namespace FuelCodegen.Node;

/// <summary>What a <see cref="FuelNode"/> expects of its node, and how long it waits.</summary>
public sealed record NodeOptions
{
    /// <summary>
    /// The chain to send to: mainnet by default. Nothing is signed or submitted unless the node has this chain id and base asset,
    /// and for a contract call this <see cref="ConsensusParameters.MaxInputs"/>, on which its addresses depend. Reading works on any
    /// chain.
    /// </summary>
    public ConsensusParameters Chain
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Chain));
    } = ConsensusParameters.Mainnet;

    /// <summary>The highest fee limit to sign, in the base asset. The default is 1,000,000, which on mainnet is 0.001 ether.</summary>
    public ulong MaxFee { get; init; } = 1_000_000;

    /// <summary>
    /// The gas that a script gets on top of the node's estimate, in case the state changes. Unused gas is free. The default is 100,000.
    /// </summary>
    public ulong GasMargin { get; init; } = 100_000;

    /// <summary>The address that must have signed each streamed block, or null to check no signature.</summary>
    public Address? Producer { get; init; }

    /// <summary>The most bytes in one reply, or in one stream of statuses. The default is 64 MiB.</summary>
    public int MaxReplyBytes
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxReplyBytes), value, "It must be above 0.");
    } = 64 * 1024 * 1024;

    /// <summary>How often a read is repeated after a failure that may pass. The default is 4.</summary>
    public int Retries
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(Retries), value, "It cannot be below 0.");
    } = 4;

    /// <summary>The pause before the first repeat. Each later one is twice as long, up to 32 times this. The default is 250 ms.</summary>
    public TimeSpan RetryDelay { get; init => field = Checked(value); } = TimeSpan.FromMilliseconds(250);

    /// <summary>
    /// The time for one request, to the last byte of its reply. The default is 40 s, since a node may hold a request for 30.
    /// </summary>
    public TimeSpan RequestTimeout { get; init => field = Checked(value); } = TimeSpan.FromSeconds(40);

    /// <summary>
    /// The time from submitting a transaction to its block. The default is 6 minutes, since a node's pool keeps it for 5.
    /// </summary>
    public TimeSpan ConfirmationTimeout { get; init => field = Checked(value); } = TimeSpan.FromMinutes(6);

    /// <summary>The pause between looks for a new block. The default is 1 s.</summary>
    public TimeSpan PollInterval { get; init => field = Checked(value); } = TimeSpan.FromSeconds(1);

    /// <summary>The clock behind all of these.</summary>
    public TimeProvider Clock { get; init => field = value ?? throw new ArgumentNullException(nameof(Clock)); } = TimeProvider.System;

    /// <summary>The pause after so many failures in a row, less up to a quarter, so that clients do not all return at once.</summary>
    internal TimeSpan PauseAfter(int failures) =>
        RetryDelay * (1 << Math.Clamp(failures - 1, 0, 5)) * (1 - (Random.Shared.NextDouble() / 4));

    private static TimeSpan Checked(TimeSpan value, [System.Runtime.CompilerServices.CallerMemberName] string name = "") =>
        value > TimeSpan.Zero && value <= TimeSpan.FromDays(1)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "It must be above zero, and at most a day.");
}
