using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class JsonVectors
{
    [VectorFact]
    public void Transactions_have_exactly_the_JSON_of_their_value() => Vectors.Each("transactions.jsonl", row =>
    {
        var value = row.GetProperty("value");
        Assert.Equal(JsonSerializer.Serialize(value), Canonical.Decode<Transaction>(row.Bytes("hex")).ToJson());
        Assert.Equal(row.Bytes("hex"), Canonical.Encode(Transaction.FromJson(value)));
    });

    [VectorFact]
    public void Receipts_have_exactly_the_JSON_of_their_value() => Vectors.Each("receipts.jsonl", row =>
    {
        if (row.Optional("value") is { } value)
        {
            Assert.Equal(JsonSerializer.Serialize(value), Canonical.Decode<Receipt>(row.Bytes("hex")).ToJson());
            Assert.Equal(row.Bytes("hex"), Canonical.Encode(Receipt.FromJson(value.GetRawText())));
        }
    });
}
