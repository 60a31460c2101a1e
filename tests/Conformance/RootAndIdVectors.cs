using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class RootAndIdVectors
{
    [VectorFact]
    public void Inputs_give_their_predicate_owners_and_message_ids() => Vectors.Each("transactions.jsonl", row =>
    {
        if (Canonical.Decode<Transaction>(row.Bytes("hex")) is IInputsField { Inputs: var inputs })
        {
            Assert.Equal(
                row.List("predicateOwners").Select(owner => owner.GetString()),
                inputs.Select(input => input is IPredicateField { Predicate: { IsEmpty: false } code } ? Address.OfPredicate(code.Span).ToString("0x") : null));
            Assert.Equal(
                row.List("messageIds").Select(id => id.GetString()),
                inputs.Select(input => input is Input.Message message ? MessageId.Compute(message).ToString("0x") : null));
        }
    });

    [VectorFact]
    public void Creates_give_their_roots_and_contract_id() => Vectors.Each("transactions.jsonl", row =>
    {
        if (Canonical.Decode<Transaction>(row.Bytes("hex")) is Create create)
        {
            var created = create.ComputeContractCreated();
            Assert.Equal(row.Text("stateRoot"), Roots.OfState(create.StorageSlots).ToString("0x"));
            Assert.Equal(row.Optional("contractId")?.GetString(), created?.ContractId.ToString("0x"));
            Assert.Equal(row.Optional("contractRoot")?.GetString(), created is null ? null : Roots.OfCode(create.Witnesses[create.BytecodeWitnessIndex].Data.Span).ToString("0x"));
        }
    });

    [VectorFact]
    public void Receipts_give_their_root() => Vectors.Each("receipts.jsonl", row =>
    {
        if (row.Text("kind") == "root")
        {
            Assert.Equal(row.Text("root"), Roots.OfReceipts(row.List("receipts").Select(hex => Canonical.Decode<Receipt>(hex.Bytes()))).ToString("0x"));
        }
    });

    [VectorFact]
    public void Real_blocks_give_their_transactions_root()
    {
        // Of the blocks of local nodes, most have only one transaction here, and no Mint.
        var blocks = Vectors.Rows("third-party/real-transactions.jsonl")
            .Where(row => row.Optional("block") is not null)
            .GroupBy(row => row.GetProperty("block").Text("transactionsRoot"))
            .Where(block => block.Any(row => row.Text("network") == "mainnet" || row.Text("kind") == "Mint"))
            .ToList();

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Equal(
            block.Key,
            Roots.OfTransactions(block.OrderBy(row => row.GetProperty("block").Number<int>("index")).Select(row => Canonical.Decode<Transaction>(row.Bytes("hex")))).ToString("0x")));
    }
}
