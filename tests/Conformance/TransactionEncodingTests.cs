using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class TransactionEncodingTests
{
    [VectorFact]
    public void Real_transactions_round_trip_with_their_ids() => Vectors.Each("third-party/real-transactions.jsonl", row =>
    {
        var transaction = Canonical.Decode<Transaction>(row.Bytes("hex"));
        Assert.Equal(row.Bytes("hex"), Canonical.Encode(transaction));
        if (row.Optional("id") is not null)
        {
            AssertId(row, transaction);
        }
    });

    [VectorFact]
    public void Transactions_give_their_fields_sizes_bytes_and_id() => Vectors.Each("transactions.jsonl", row =>
    {
        byte[] bytes = row.Bytes("hex");
        var transaction = Canonical.Decode<Transaction>(bytes);

        Fields.Match(row.GetProperty("value"), transaction);
        Assert.Equal(row.Number<int>("sizeStatic"), Canonical.SizeOfStatic(transaction));
        Assert.Equal(row.Number<int>("sizeDynamic"), Canonical.SizeOfDynamic(transaction));
        Assert.Equal(bytes, Canonical.Encode(transaction));
        Assert.Equal(transaction, Canonical.DecodeBorrowed<Transaction>(bytes));
        AssertId(row, transaction);
    });

    [VectorFact]
    public void Receipts_give_their_fields_and_bytes() => Vectors.Each("receipts.jsonl", row =>
    {
        bool isOne = row.Text("kind") == "receipt";
        foreach (byte[] bytes in isOne ? [row.Bytes("hex")] : row.List("receipts").Select(Row.Bytes))
        {
            var receipt = Canonical.Decode<Receipt>(bytes);
            Assert.Equal(bytes.Length, Canonical.SizeOf(receipt));
            Assert.Equal(bytes, Canonical.Encode(receipt));
            if (isOne)
            {
                Fields.Match(row.GetProperty("value"), receipt);
            }
        }
    });

    [VectorFact]
    public void Workloads_round_trip() => Vectors.Each("workloads.jsonl", row =>
        Assert.Equal(row.Bytes("hex"), Canonical.Encode(Canonical.Decode<Transaction>(row.Bytes("hex")))));

    [VectorFact]
    public void Strict_decoding_accepts_exactly_the_edge_cases_that_re_encode_to_themselves() => Vectors.Each("decode-edge.jsonl", row =>
    {
        bool isCanonical = row.Optional("reencoded")?.GetString() == row.Text("hex");
        Assert.Equal(isCanonical, Canonical.TryDecode<Transaction>(row.Bytes("hex"), out _, out var error));

        Canonical.TryValidate<Transaction>(row.Bytes("hex"), out var validationError);
        Assert.Equal(error?.Message, validationError?.Message);
    });

    [VectorFact]
    public void Lenient_decoding_agrees_with_the_node_except_on_predicate_data_of_a_signed_input() => Vectors.Each("decode-edge.jsonl", row =>
    {
        byte[] bytes = row.Bytes("hex");
        if (row.Optional("error") is not null || NodeDroppedPredicateData(bytes, row.Bytes("reencoded")))
        {
            Assert.Throws<DecodeException>(() => Canonical.Decode<Transaction>(bytes, DecodeOptions.Lenient));
            return;
        }

        var transaction = Canonical.Decode<Transaction>(bytes, out int consumed, DecodeOptions.Lenient);
        Assert.Equal(row.Number<int>("consumed"), consumed);
        Assert.Equal(row.Bytes("reencoded"), Canonical.Encode(transaction));
        Assert.Equal(transaction, Canonical.Decode<Transaction>(bytes, DecodeOptions.Lenient));
        AssertId(row, transaction);
    });

    [VectorFact]
    public void Old_formats_are_refused() => Vectors.Each("third-party/old-format.jsonl", row =>
        Assert.Throws<DecodeException>(() => Canonical.Decode<Transaction>(row.Bytes("hex"))));

    private static void AssertId(JsonElement row, Transaction transaction) =>
        Assert.Equal(row.Text("id"), transaction.ComputeId(row.Number<ulong>("chainId")).ToString("0x"));

    /// <summary>The node consumes no bytes for what it drops, so every word is where it is in the node's re-encoding.</summary>
    private static bool NodeDroppedPredicateData(byte[] bytes, byte[] reencoded) => Canonical.WalkBytes<Transaction>(reencoded).Fields.Any(field =>
        field is { Kind: LayoutFieldKind.Length, Text: "0" }
        && field.Path.EndsWith(".PredicateData", StringComparison.Ordinal)
        && bytes.AsSpan(field.Offset, field.Length).ContainsAnyExcept((byte)0));
}
