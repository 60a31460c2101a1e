using System.Text.Json;

namespace FuelCodegen.Transactions.Tests;

public partial class SerdeTests
{
    private static readonly Script Signed = new(
        ScriptGasLimit: 7,
        ReceiptsRoot: default,
        Code: new byte[] { 36, 4 },
        ScriptData: default,
        new Policies { Tip = 5, MaxFee = 934 },
        [
            Input.SignedCoin(default, default, amount: 9, default, witnessIndex: 0),
            Input.PredicateCoin(default, default, 3, default, new byte[] { 77 }),
        ],
        [new Output.Change(default, 0, default)],
        [new Witness(new byte[] { 7, 8 })]);

    [Theory]
    [InlineData("\"amount\":9", "\"amount\":\"9\"",
        "Script.inputs[0].CoinSigned.amount: it should be a whole number from 0 to 18446744073709551615")]
    [InlineData("\"amount\":9,", "", "Script.inputs[0].CoinSigned: it lacks 'amount'.")]
    [InlineData("\"amount\":9", "\"amount\":9,\"amount\":9", "Script.inputs[0].CoinSigned.amount: a field is there twice.")]
    [InlineData(",\"tx_index\":0", "", "Script.inputs[0].CoinSigned.tx_pointer: it lacks 'tx_index'.")]
    [InlineData("\"predicate\":null", "\"predicate\":[]", "Script.inputs[0].CoinSigned.predicate: it should be null")]
    [InlineData("[77]", "[]", "Script.inputs[1].CoinPredicate.predicate: it is empty")]
    [InlineData("[7,8]", "[7,256]", "Script.witnesses[0].data[1]: it should be a whole number from 0 to 255")]
    [InlineData("{\"data\":[7,8]}", "null", "Script.witnesses[0]: it has the wrong type.")]
    [InlineData("[{\"data\":[7,8]}]", "null", "Script.witnesses: it has the wrong type.")]
    [InlineData("\"outputs\":[", "\"outputs\":[null,", "Script.outputs[0]: it should be an object with one field")]
    [InlineData("\"Change\"", "\"Chan\\u001bge\"", "Script.outputs[0]: \"Chan\\u001Bge\" is none of Coin, Contract, Change")]
    [InlineData("MaxFee", "MaxFee | 0x40", "Script.policies: there is no policy with bit 6.")]
    [InlineData("[5,0,0,", "[5,6,0,", "Script.policies: WitnessLimit is not set, but has the value 6.")]
    [InlineData("MaxFee\",\"values\":[5,0,0,", "Maturity\",\"values\":[5,0,4294967296,", "Script.policies: Maturity is 4294967296, above")]
    public void Bad_JSON_is_refused_by_the_name_of_its_field(string part, string replacement, string message)
    {
        string json = Signed.ToSerdeJson().Replace(part, replacement, StringComparison.Ordinal);

        Assert.StartsWith(message, Assert.Throws<JsonException>(() => Transaction.FromSerdeJson(json)).Message);
    }

    [Theory]
    [InlineData("null")]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("{\"Script\":null}")]
    [InlineData("{\"\\ud800\":1}")]
    public void JSON_that_is_no_transaction_is_refused(string json) => Assert.Throws<JsonException>(() => Transaction.FromSerdeJson(json));

    [Fact]
    public void JSON_is_read_as_an_editor_saves_it() =>
        Assert.Equal(Signed, Transaction.FromSerdeJson("\uFEFF" + Signed.ToSerdeJson(indented: true).ReplaceLineEndings("\r\n") + "\r\n"));

    [Fact]
    public void Postcard_refuses_a_predicate_input_without_code_by_its_path()
    {
        byte[] bytes = Postcard.Encode(Signed);
        int code = bytes.AsSpan().IndexOf<byte>([1, 77]);

        var error = Assert.Throws<DecodeException>(() => Postcard.Decode<Transaction>([.. bytes[..code], 0, .. bytes[(code + 2)..]]));

        Assert.Equal((DecodeErrorKind.InvalidValue, "Inputs[1].Predicate"), (error.Kind, error.Path));
    }

    [Fact]
    public void A_variant_has_its_unions_bytes_and_refuses_another_variants()
    {
        byte[] bytes = Postcard.Encode(Signed);

        Assert.Equal(Postcard.Encode<Transaction>(Signed), bytes);
        Assert.Equal(Signed, Postcard.Decode<Script>(bytes));
        Assert.Equal(DecodeErrorKind.UnknownTag, Assert.Throws<DecodeException>(() => Postcard.Decode<Mint>(bytes)).Kind);
    }

    [Fact]
    public void A_mixed_input_has_neither_form()
    {
        var mixed = Signed with { Inputs = [(Input.Coin)Signed.Inputs[0] with { PredicateGasUsed = 1 }] };

        Assert.Throws<EncodeException>(() => Postcard.Encode(mixed));
        Assert.Throws<EncodeException>(() => mixed.ToSerdeJson());
    }

    [Fact]
    public void Default_lists_count_as_empty()
    {
        var bare = Signed with { Inputs = default, Outputs = default, Witnesses = default };

        Assert.Equal(bare, Transaction.FromSerdeJson(bare.ToSerdeJson()));
        Assert.Equal(bare, Postcard.Decode<Script>(Postcard.Encode(bare)));
    }

    [Fact]
    public void Transactions_and_receipts_are_members_of_a_users_Postcard_type()
    {
        var row = new Executed(
            Signed, Signed, [new Receipt.MessageOut(default, default, 1, default, 1, default) { Data = new byte[] { 9 } }]);

        var back = Postcard.Decode<Executed>(Postcard.Encode(row));

        Assert.Equal(row, back);
        Assert.Equal([9], ((Receipt.MessageOut)back.Receipts[0]).Data?.ToArray());
    }

    [PostcardSerializable]
    private sealed partial record Executed(Transaction Any, Script Script, Receipt[] Receipts);
}
