using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>A program that leaves receipts: a contract or a script.</summary>
public abstract class SwayExecutable
{
    /// <summary>Binds an ABI to the id that the program's receipts carry.</summary>
    protected SwayExecutable(SwayAbi abi, ContractId id)
    {
        ArgumentNullException.ThrowIfNull(abi);
        Description = abi;
        ReceiptId = id;
    }

    internal SwayAbi Description { get; }

    /// <summary>The id that its receipts carry, which is zero for a script.</summary>
    internal ContractId ReceiptId { get; }

    /// <summary>Every log of this program, in order, those that cannot be decoded too.</summary>
    public IReadOnlyList<SwayLog> ReadLogs(IEnumerable<Receipt> receipts) =>
        [.. SwayLog.ReadAll(receipts, this).Where(log => log.ContractId == ReceiptId)];

    /// <summary>The values of one type that this program logged, in order.</summary>
    /// <remarks>
    /// A failed transaction keeps its logs, although its effects are undone. <see cref="SwayRevertException.Find"/> tells.
    /// </remarks>
    /// <typeparam name="T">A logged type, or one variant of a logged enum.</typeparam>
    /// <exception cref="ArgumentException">The program never logs that type, or such a log lacks its payload.</exception>
    /// <exception cref="DecodeException">Such a log has bad bytes.</exception>
    public IReadOnlyList<T> ReadLogs<T>(IEnumerable<Receipt> receipts)
    {
        ArgumentNullException.ThrowIfNull(receipts);
        if (!Description.Logs.Values.Any(MayHold<T>))
        {
            throw new ArgumentException($"{Description} logs nothing of the type {typeof(T)}.", nameof(T));
        }

        List<T> values = [];
        foreach (var receipt in receipts)
        {
            if (SwayLog.SourceOf(receipt) is not var (contractId, logId) || contractId != ReceiptId)
            {
                continue;
            }

            if (!Description.Logs.TryGetValue(logId, out var logged) || !MayHold<T>(logged))
            {
                continue;
            }

            if (logged.Type is SwayType<T> exact)
            {
                values.Add(exact.Decode(Payloads.Require(receipt).Span));
            }
            else if (logged.Type.DecodeObject(Payloads.Require(receipt).Span) is T value)
            {
                values.Add(value);
            }
        }

        return values;
    }

    private static bool MayHold<T>(SwayLogType logged) => typeof(T).IsValueType
        ? logged.Type is SwayType<T>
        : typeof(T).IsAssignableFrom(logged.Type.ValueType) || typeof(T).IsSubclassOf(logged.Type.ValueType);
}
