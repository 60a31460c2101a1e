using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class SerdeVectors
{
    [VectorFact]
    public void Every_row_has_Rusts_forms_both_ways() => Vectors.Each("serde.jsonl", row =>
    {
        Action<JsonElement> check = row.Text("kind") switch
        {
            "transaction" => CheckTransaction,
            "receipt" => CheckReceipt,
            "read" => CheckOddInput,
            "panicReasons" => CheckReasons,
            var kind => throw new InvalidDataException($"The kind {kind} is unknown."),
        };
        check(row);
    });

    private static void CheckTransaction(JsonElement row)
    {
        var transaction = Canonical.Decode<Transaction>(row.Bytes("hex"));

        Assert.Equal(row.Bytes("postcard"), Postcard.Encode(transaction));
        Assert.Equal(transaction, Postcard.Decode<Transaction>(row.Bytes("postcard")));
        Assert.Equal(row.Text("json"), transaction.ToSerdeJson());
        Assert.Equal(transaction, Transaction.FromSerdeJson(row.Text("json")));
        if (row.Optional("pretty")?.GetString() is { } pretty)
        {
            Assert.Equal(pretty, transaction.ToSerdeJson(indented: true));
            Assert.Equal(transaction, Transaction.FromSerdeJson(pretty));
        }
    }

    // Each form is checked against the other, since the canonical bytes lack the payload and the reason.
    private static void CheckReceipt(JsonElement row)
    {
        var (fromPostcard, fromJson) = (Postcard.Decode<Receipt>(row.Bytes("postcard")), Receipt.FromSerdeJson(row.Text("json")));

        Assert.Equal(row.Text("json"), fromPostcard.ToSerdeJson());
        Assert.Equal(row.Bytes("postcard"), Postcard.Encode(fromJson));
        Assert.Equal(row.Bytes("hex"), Canonical.Encode(fromPostcard));
        Assert.Equal(row.Bytes("hex"), Canonical.Encode(fromJson));
        if (row.Optional("pretty")?.GetString() is { } pretty)
        {
            Assert.Equal(pretty, fromJson.ToSerdeJson(indented: true));
        }
    }

    private static void CheckOddInput(JsonElement row)
    {
        string? json = row.Optional("json")?.GetString();
        Transaction Read() =>
            json is null ? Postcard.Decode<Transaction>(row.Bytes("postcard"), DecodeOptions.Lenient) : Transaction.FromSerdeJson(json);

        if (row.GetProperty("accepted").GetBoolean() && row.GetProperty("roundTrips").GetBoolean())
        {
            Assert.Equal(row.Bytes("hex"), Canonical.Encode(Read()));
        }
        else
        {
            Assert.IsAssignableFrom(json is null ? typeof(DecodeException) : typeof(JsonException), Record.Exception(Read));
        }
    }

    private static void CheckReasons(JsonElement row) => Assert.Equal(
        row.List("names").Select(name => name.GetString()).Index(),
        Enum.GetValues<PanicReason>().Select(each => ((int)each, Enum.GetName(each))));
}
