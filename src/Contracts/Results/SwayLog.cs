using System.Buffers.Binary;
using System.Globalization;
using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>How far a log could be read.</summary>
public enum SwayLogStatus
{
    /// <summary>It has its value.</summary>
    Decoded,

    /// <summary>No ABI was given for the program that logged it.</summary>
    UnknownProgram,

    /// <summary>That program's ABI does not list its log id.</summary>
    UnknownLogId,

    /// <summary>The receipt came without its payload.</summary>
    MissingData,

    /// <summary>
    /// The payload is no value of the type that the ABI gives. A program can write its own encoding, which the ABI does not show.
    /// </summary>
    BadData,
}

/// <summary>One log, decoded if it can be.</summary>
public sealed class SwayLog
{
    private SwayLog(Receipt receipt, ContractId contractId, ulong logId, bool isUndone, IEnumerable<SwayAbi> abis)
    {
        (ContractId, LogId, Data, IsUndone) = (contractId, logId, Payloads.Find(receipt), isUndone);
        Type = abis.Select(abi => abi.Logs.GetValueOrDefault(logId)).FirstOrDefault(type => type is not null);
        if (Type is null)
        {
            Status = abis.Any() ? SwayLogStatus.UnknownLogId : SwayLogStatus.UnknownProgram;
            return;
        }

        if (Data is not { } data)
        {
            Status = SwayLogStatus.MissingData;
            return;
        }

        try
        {
            Value = Type.Type.DecodeObject(data.Span);
        }
        catch (DecodeException error)
        {
            (Status, Error) = (SwayLogStatus.BadData, error);
        }
    }

    /// <summary>The contract that logged it, or the proxy that it ran as. It is zero for the script.</summary>
    public ContractId ContractId { get; }

    /// <summary>The number that stands for its type's name.</summary>
    public ulong LogId { get; }

    /// <summary>The encoded value, or null if the receipt came without it.</summary>
    public ReadOnlyMemory<byte>? Data { get; }

    /// <summary>Whether <see cref="Value"/> is known, and if not, why.</summary>
    public SwayLogStatus Status { get; }

    /// <summary>Its type, if an ABI lists it.</summary>
    public SwayLogType? Type { get; }

    /// <summary>The value. It is null for <c>None</c>, and if the log is not <see cref="SwayLogStatus.Decoded"/>.</summary>
    public object? Value { get; }

    /// <summary>What is wrong with <see cref="SwayLogStatus.BadData"/>.</summary>
    public DecodeException? Error { get; }

    /// <summary>Whether the transaction failed, so that what the log tells of did not happen.</summary>
    public bool IsUndone { get; }

    /// <summary>The variant, if the value is an enum's.</summary>
    internal SwayVariant? Variant =>
        (Status, Type, Data) is (SwayLogStatus.Decoded, { Variants.Count: > 0 } type, { Length: >= sizeof(ulong) } data)
        ? type.Variants.ElementAtOrDefault((int)BinaryPrimitives.ReadUInt64BigEndian(data.Span))
        : null;

    /// <summary>Every log of a transaction, in order. One that cannot be decoded says why, and does not hide the others.</summary>
    /// <param name="receipts">The transaction's receipts.</param>
    /// <param name="programs">The programs that are known. Two may share an id, as a proxy and its target do.</param>
    public static IReadOnlyList<SwayLog> ReadAll(IEnumerable<Receipt> receipts, params IEnumerable<SwayExecutable> programs)
    {
        var all = Required.All(receipts);
        var abis = Required.All(programs).ToLookup(program => program.ReceiptId, program => program.Description);
        bool isUndone = all.Any(FailureReader.IsFailure);
        List<SwayLog> logs = [];
        foreach (var receipt in all)
        {
            if (SourceOf(receipt) is var (contractId, logId))
            {
                logs.Add(new SwayLog(receipt, contractId, logId, isUndone, abis[contractId]));
            }
        }

        return logs;
    }

    /// <summary>The value as one line of text, such as <c>InputError.ZeroAmount</c>.</summary>
    public override string ToString() => Status switch
    {
        SwayLogStatus.Decoded => Value is string text ? Printable.Quote(text) : Printable.Escape(ValueText()),
        SwayLogStatus.UnknownProgram => $"log {LogId} of a program whose ABI was not given",
        SwayLogStatus.UnknownLogId => $"log {LogId}, which the ABI does not list",
        SwayLogStatus.MissingData => Printable.Escape($"a log of {Type} whose receipt lacks its Data"),
        _ => Printable.Escape($"a log of {Type} with bad bytes ({Error!.Message})"),
    };

    internal static (ContractId ContractId, ulong LogId)? SourceOf(Receipt receipt) => receipt switch
    {
        Receipt.LogData data => (data.Id, data.Rb),
        Receipt.Log registers => (registers.Id, registers.Rb),
        _ => null,
    };

    private string ValueText() => (Variant, Value) switch
    {
        ({ } variant, _) when Data is { Length: sizeof(ulong) } => $"{Type}.{variant.Name}",
        (not null, _) => $"{Type}.{Value}",
        (_, null) => "None",
        (_, ReadOnlyMemory<byte> bytes) => $"0x{Convert.ToHexStringLower(bytes.Span)}",
        (_, System.Collections.IEnumerable list) => $"[{string.Join(", ", list.Cast<object>())}]",
        _ => string.Create(CultureInfo.InvariantCulture, $"{Value}"),
    };
}
