using System.Text;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Fuzz;

/// <summary>The readers of Rust's two forms.</summary>
internal static class SerdeTargets
{
    public static Block Block { get; } = new(
        new BlockHeader(1, 2, 3, 6, 0, default, default, default, default, 4, new Tai64(5), default) { TxIdCommitment = default(Bytes32) },
        [.. Seeds.Transactions]);

    public static Receipt[] Receipts { get; } =
    [
        Seeds.Receipt,
        new Receipt.LogData(default, 1, 2, 3, 1, default, 4, 5) { Data = new byte[] { 6 } },
        new Receipt.Panic(default, 1, 2, 3) { Reason = PanicReason.ContractNotInInputs, ContractId = default(ContractId) },
    ];

    public static Target Json => new("serde-json", JsonSeeds, input =>
    {
        string text = Encoding.UTF8.GetString(input);
        RequireCanonical(ReadsBack(text, Transaction.FromSerdeJson, value => value.ToSerdeJson()));
        ReadsBack(text, Receipt.FromSerdeJson, value => value.ToSerdeJson());
        ReadsBack(text, Block.FromSerdeJson, value => value.ToSerdeJson());
    });

    public static Target Stored => new("serde-postcard", PostcardSeeds, input =>
    {
        RequireCanonical(DecodesBack<Transaction>(input));
        DecodesBack<Receipt>(input);
        DecodesBack<SealedBlock>(input);
        DecodesBack<ChainTip>(input)?.CheckNext(Block.Header);
    });

    private static IEnumerable<byte[]> JsonSeeds() => Seeds.Transactions.Select(each => each.ToSerdeJson())
        .Concat(Receipts.Select(each => each.ToSerdeJson()))
        .Append(Block.ToSerdeJson())
        .Select(Encoding.UTF8.GetBytes);

    private static IEnumerable<byte[]> PostcardSeeds() =>
    [
        .. Seeds.Transactions.Select(each => Postcard.Encode(each)),
        .. Receipts.Select(each => Postcard.Encode(each)),
        Postcard.Encode(new SealedBlock(Block, new BlockConsensus.PoA(default))),
        Postcard.Encode(ChainTip.At(Block.Header)),
    ];

    private static void RequireCanonical(Transaction? read) =>
        Target.Require(read is null || Canonical.Decode<Transaction>(Canonical.Encode(read)) == read, "what is read has canonical bytes");

    private static T? ReadsBack<T>(string text, Func<string, T> read, Func<T, string> write)
        where T : class
    {
        T value;
        try
        {
            value = read(text);
        }
        catch (JsonException)
        {
            return null;
        }

        Target.Require(read(write(value)).Equals(value), "what is read round-trips as JSON");
        return value;
    }

    private static T? DecodesBack<T>(byte[] input)
        where T : class, IPostcard<T>
    {
        bool isRead = Postcard.TryDecode(input, out T? value, out var error);
        Target.Require(error?.InnerException is null, "nothing is thrown inside");
        Target.Require(!isRead || Postcard.Encode(value!).SequenceEqual(input), "what decodes strictly re-encodes to itself");
        return isRead ? value : null;
    }
}
