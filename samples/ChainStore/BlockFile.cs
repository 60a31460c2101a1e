using System.Globalization;
using System.Text.Json;
using FuelCodegen;
using FuelCodegen.Transactions;

namespace ChainStore;

/// <summary>
/// Reads JSON Lines, one transaction a line: <c>hex</c>, and where known <c>chainId</c>, <c>id</c>, <c>network</c>,
/// and <c>block</c> with its <c>height</c>, <c>index</c> and <c>transactionsRoot</c>.
/// </summary>
internal static class BlockFile
{
    /// <exception cref="InvalidDataException">A line is bad. The message gives its number.</exception>
    public static List<IncomingBlock> Read(string path) =>
    [
        .. File.ReadLines(path).Index()
            .Where(line => !string.IsNullOrWhiteSpace(line.Item))
            .Select(line => Parse(line.Item, line.Index + 1))
            .GroupBy(entry => (entry.Network, entry.Height))
            .OrderBy(block => block.Key.Network, StringComparer.Ordinal).ThenBy(block => block.Key.Height)
            .Select(block => Assemble([.. block.OrderBy(entry => entry.Index)])),
    ];

    private static IncomingBlock Assemble(Entry[] entries)
    {
        var first = entries[0];
        var block = new IncomingBlock("", [.. entries.Select(entry => (entry.Id, entry.Transaction))], []);
        string root = first.Root is null ? "" : first.Root == block.TransactionsRoot ? ", root matches its header" : ", incomplete: root differs from its header";
        return block with { Origin = $"{first.Network} {(first.Height is { } height ? $"block {height}" : "with no block")}{root}" };
    }

    private static Entry Parse(string line, int number)
    {
        try
        {
            var row = JsonElement.Parse(line);
            string hex = Required(row, "hex");
            var transaction = Canonical.Decode<Transaction>(Convert.FromHexString(hex.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? hex[2..] : hex));
            TxId? stated = Find(row, "id") is { } text ? TxId.Parse(text.ToString()) : default(TxId?);
            var id = Find(row, "chainId") is { } chain ? transaction.ComputeId(ulong.Parse(chain.ToString(), CultureInfo.InvariantCulture)) : stated ?? transaction.ComputeId(0);
            if (stated is not null && stated != id)
            {
                throw new FormatException($"The transaction's id is {id:0x}, not the one stated.");
            }

            string network = string.Concat((Find(row, "network")?.ToString() ?? "unstated").Where(character => !char.IsControl(character)));
            return Find(row, "block") is not { } block
                ? new Entry(network, null, number, null, id, transaction)
                : new Entry(
                    network,
                    ulong.Parse(Required(block, "height"), CultureInfo.InvariantCulture),
                    Find(block, "index")?.GetInt32() ?? number,
                    Find(block, "transactionsRoot") is { } root ? Bytes32.Parse(root.ToString()) : default(Bytes32?),
                    id,
                    transaction);
        }
        catch (Exception error) when (error is JsonException or FormatException or OverflowException or InvalidOperationException or DecodeException)
        {
            throw new InvalidDataException($"Line {number}: {error.Message}", error);
        }
    }

    private static JsonElement? Find(JsonElement row, string name) => row.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private static string Required(JsonElement row, string name) => Find(row, name)?.ToString() ?? throw new FormatException($"It has no \"{name}\".");

    private sealed record Entry(string Network, ulong? Height, int Index, Bytes32? Root, TxId Id, Transaction Transaction);
}
