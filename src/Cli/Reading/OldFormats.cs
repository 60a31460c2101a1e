using System.Buffers.Binary;
using System.Numerics;
using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>
/// Recognises the formats of Fuel's beta networks by their headers. They have today's tags, and the start of one
/// can pass for a whole transaction of today's, so that lenient decoding gives another transaction than was meant.
/// </summary>
internal static class OldFormats
{
    private const int Word = sizeof(ulong);
    private const int RootWords = 4;
    private const int SlotSize = 64;
    private const int OutputSize = 80;
    private const int SmallestInput = 136;
    private const int SmallestOutput = 48;

    // Today's has a gas price too.
    private const int Beta5MintSize = 288;

    /// <summary>
    /// The end of a message about bytes that are not a whole transaction of today's, or null if they fit no old format either.
    /// </summary>
    public static string? Hint(ReadOnlySpan<byte> bytes) =>
        Fits(bytes) ? "; this may be a format from before mainnet, which nodes no longer read" : null;

    /// <summary>
    /// Whether bytes are one old transaction, though their first <paramref name="length"/> pass for a transaction of today's.
    /// </summary>
    public static bool IsOneWhole(ReadOnlySpan<byte> bytes, int length) =>
        Fits(bytes) && !Canonical.TryDecode<Transaction>(bytes[length..], out _, out int _, out _, DecodeOptions.Lenient);

    private static bool Fits(ReadOnlySpan<byte> bytes)
    {
        // A transaction of today's that has inputs is no accident, whatever follows it.
        bool isOfToday = Canonical.TryDecode<Transaction>(bytes, out var transaction, out int _, out _, DecodeOptions.Lenient)
            && transaction is IInputsField { Inputs.IsEmpty: false };
        if (isOfToday || bytes.Length % Word != 0)
        {
            return false;
        }

        var words = new UInt128[Math.Min(bytes.Length / Word, 10)];
        for (int index = 0; index < words.Length; index++)
        {
            words[index] = BinaryPrimitives.ReadUInt64BigEndian(bytes[(index * Word)..]);
        }

        return words is [var tag, ..] && tag <= 2 && (int)tag switch
        {
            0 => FitsScript(bytes, words),
            1 => FitsCreate(bytes, words),
            _ => bytes.Length == Beta5MintSize
                || (words is [_, _, _, var outputs, ..] && (4 * Word) + (outputs * OutputSize) == (ulong)bytes.Length),
        };
    }

    // Until beta-4 a transaction began with its gas price, gas limit and maturity. Beta-5 has policies, and the receipts root after the
    // counts.
    private static bool FitsScript(ReadOnlySpan<byte> bytes, ReadOnlySpan<UInt128> words) =>
        words is [_, _, _, _, var script, var data, _, _, _, _] && FitsLists(bytes, words[..9], Padded(script) + Padded(data))
        || words is [_, _, var code, var codeData, var policies, _, _, _, _, _]
            && SizeOf(policies) is { } size && FitsLists(bytes, words[..8], Padded(code) + Padded(codeData) + size);

    private static bool FitsCreate(ReadOnlySpan<byte> bytes, ReadOnlySpan<UInt128> words) =>
        words is [_, _, _, _, _, _, var slots, _, _, _] && FitsLists(bytes, words, slots * SlotSize)
        || words is [_, _, _, var policies, var slotCount, _, _, _, _, _]
            && SizeOf(policies) is { } size && FitsLists(bytes, words[..8], (slotCount * SlotSize) + size);

    /// <summary>Whether the three counts that end a header fit the bytes, with a tag where the first input or output is due.</summary>
    private static bool FitsLists(ReadOnlySpan<byte> bytes, ReadOnlySpan<UInt128> header, UInt128 between)
    {
        var (inputs, outputs, witnesses) = (header[^3], header[^2], header[^1]);
        var start = (ulong)((header.Length + RootWords) * Word) + between;
        var least = start + (inputs * SmallestInput) + (outputs * SmallestOutput) + (witnesses * Word);
        if (least > (ulong)bytes.Length || inputs + outputs == 0)
        {
            return least == (ulong)bytes.Length;
        }

        return BinaryPrimitives.ReadUInt64BigEndian(bytes[(int)start..]) <= (inputs > 0 ? 2u : 5u);
    }

    private static UInt128 Padded(UInt128 length) => (length + Word - 1) / Word * Word;

    private static UInt128? SizeOf(UInt128 policies) => policies < 16 ? (ulong)(BitOperations.PopCount((ulong)policies) * Word) : null;
}
