using System.Text.Json;
using CustomFormat;

namespace FuelCodegen.Conformance;

public class Format2022Tests
{
    [VectorFact]
    public void The_samples_types_reproduce_the_format_of_2022() => Vectors.Each("legacy-2022.jsonl", row =>
    {
        var transaction = ReadTransaction(row.GetProperty("value"));
        Assert.Equal(row.Bytes("hex"), Canonical.Encode(transaction));
        Assert.Equal(transaction, Canonical.Decode<Transaction>(row.Bytes("hex")));
    });

    [Fact]
    public void GasPrice_is_at_the_constant_offset_8_in_Script_and_Create() => Assert.Equal((8, 8), (Script.Offsets.GasPrice, Create.Offsets.GasPrice));

    private static Transaction ReadTransaction(JsonElement v) => v.Number<int>("type") switch
    {
        0 => new Script(v.Number<ulong>("gasPrice"), v.Number<ulong>("gasLimit"), v.Number<uint>("maturity"), v.Bytes("script"), v.Bytes("scriptData"), Inputs(v), Outputs(v), Witnesses(v), Id(v, "receiptsRoot")),
        1 => new Create(
            v.Number<ulong>("gasPrice"), v.Number<ulong>("gasLimit"), v.Number<uint>("maturity"), v.Number<ulong>("bytecodeLength"), v.Number<byte>("bytecodeWitnessIndex"),
            [.. v.List("storageSlots").Select(slot => new StorageSlot(Id(slot, "key"), Id(slot, "value")))], Inputs(v), Outputs(v), Witnesses(v), Id(v, "salt")),
        _ => new Mint(Pointer(v), Outputs(v)),
    };

    private static Input ReadInput(JsonElement v) => v.Number<int>("type") switch
    {
        0 => new Input.Coin(Utxo(v), Id(v, "owner"), v.Number<ulong>("amount"), Id(v, "assetId"), Pointer(v), v.Number<byte>("witnessIndex"), v.Number<uint>("maturity"), v.Bytes("predicate"), v.Bytes("predicateData")),
        1 => new Input.Contract(Utxo(v), Id(v, "balanceRoot"), Id(v, "stateRoot"), Pointer(v), Id(v, "contractID")),
        _ => new Input.Message(
            Id(v, "messageId"), Id(v, "sender"), Id(v, "recipient"), v.Number<ulong>("amount"), v.Number<ulong>("nonce"), v.Number<byte>("witnessIndex"), v.Bytes("data"), v.Bytes("predicate"), v.Bytes("predicateData")),
    };

    private static Output ReadOutput(JsonElement v) => v.Number<int>("type") switch
    {
        0 => new Output.Coin(Id(v, "to"), v.Number<ulong>("amount"), Id(v, "assetId")),
        1 => new Output.Contract(v.Number<byte>("inputIndex"), Id(v, "balanceRoot"), Id(v, "stateRoot")),
        2 => new Output.Message(Id(v, "recipient"), v.Number<ulong>("amount")),
        3 => new Output.Change(Id(v, "to"), v.Number<ulong>("amount"), Id(v, "assetId")),
        4 => new Output.Variable(Id(v, "to"), v.Number<ulong>("amount"), Id(v, "assetId")),
        _ => new Output.ContractCreated(Id(v, "contractId"), Id(v, "stateRoot")),
    };

    private static Input[] Inputs(JsonElement v) => [.. v.List("inputs").Select(ReadInput)];

    private static Output[] Outputs(JsonElement v) => [.. v.List("outputs").Select(ReadOutput)];

    private static Witness[] Witnesses(JsonElement v) => [.. v.List("witnesses").Select(witness => new Witness(witness.Bytes("data")))];

    private static UtxoId Utxo(JsonElement v) => new(Id(v.GetProperty("utxoID"), "transactionId"), v.GetProperty("utxoID").Number<byte>("outputIndex"));

    private static TxPointer Pointer(JsonElement v) => new(v.GetProperty("txPointer").Number<uint>("blockHeight"), v.GetProperty("txPointer").Number<ushort>("txIndex"));

    private static Bytes32 Id(JsonElement v, string name) => new(v.Bytes(name));
}
