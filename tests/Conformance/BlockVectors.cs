using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class BlockVectors
{
    private const string MadeUp = "blocks.jsonl";
    private const string Real = "third-party/blocks.jsonl";

    [VectorFact]
    public void Made_up_blocks_have_their_hashes_forms_and_signers() => Vectors.Each(MadeUp, row =>
    {
        var header = CheckHeader(row);
        var block = new Block(header, [.. row.List("transactions").Select(hex => Canonical.Decode<Transaction>(hex.Bytes()))]);
        var consensus = CheckConsensus(row, header);
        byte[] sealedBytes = [.. row.Bytes("blockPostcard"), .. row.Bytes("consensusPostcard")];

        Assert.Equal(block, CheckBlock(row));
        Assert.Equal(row.Text("headerJson"), header.ToSerdeJson());
        Assert.Equal(header, BlockHeader.FromSerdeJson(row.Text("headerJson")));
        Assert.Null(header.CheckMessages([.. row.List("messageIds").Select(id => new MessageId(id.Bytes()))]));
        Assert.Equal(sealedBytes, Postcard.Encode(new SealedBlock(block, consensus)));
        Assert.Equal(new SealedBlock(block, consensus), Postcard.Decode<SealedBlock>(sealedBytes));
    });

    [VectorFact]
    public void A_chains_previous_roots_cover_the_ids_before_them()
    {
        var headers = Vectors.Rows(MadeUp).Where(row => row.Text("name").StartsWith("chain-", StringComparison.Ordinal)).Select(HeaderOf)
            .ToList();
        var tip = ChainTip.At(headers[0]);

        foreach (var header in headers.Skip(1))
        {
            Assert.Equal(header.PrevRoot, tip.NextPrevRoot);
            Assert.Null(header.CheckParent(tip.Header));
            tip = tip.Append(header);
        }

        Assert.NotEqual(headers[0], tip.Header);
    }

    [VectorFact("third-party")]
    public void Real_blocks_match_their_headers_and_follow_their_parents()
    {
        var headers = Vectors.Rows(Real).ToLookup(row => (row.Text("network"), HeaderOf(row).Height + 1), HeaderOf);
        Vectors.Each(Real, row =>
        {
            var header = CheckHeader(row);
            if (row.Optional("blockPostcard") is not null)
            {
                CheckBlock(row);
            }

            Assert.All(headers[(row.Text("network"), header.Height)], parent => Assert.Null(header.CheckParent(parent)));
        });
    }

    internal static BlockHeader HeaderFrom(JsonElement fields) => new(
        fields.Number<ulong>("daHeight"), fields.Number<uint>("consensusParametersVersion"),
        fields.Number<uint>("stateTransitionBytecodeVersion"), fields.Number<ushort>("transactionsCount"),
        fields.Number<uint>("messageReceiptCount"), Hash(fields, "transactionsRoot"), Hash(fields, "messageOutboxRoot"),
        Hash(fields, "eventInboxRoot"), Hash(fields, "prevRoot"), fields.Number<uint>("height"),
        new Tai64(fields.Number<ulong>("time")), Hash(fields, "applicationHash"))
    {
        TxIdCommitment = fields.Optional("txIdCommitment") is { } commitment ? new Bytes32(commitment.Bytes()) : default(Bytes32?),
    };

    private static BlockHeader CheckHeader(JsonElement row)
    {
        var header = HeaderOf(row);
        var stored = new StoredBlock(header, [.. row.List("transactionIds").Select(id => new TxId(id.Bytes()))]);

        Assert.Equal(header.ApplicationHash, header.ComputeApplicationHash());
        Assert.Equal(row.Bytes("id"), header.ComputeId().ToArray());
        Assert.Equal(row.Bytes("headerPostcard"), Postcard.Encode(header));
        Assert.Equal(header, Postcard.Decode<BlockHeader>(row.Bytes("headerPostcard")));
        Assert.Equal(row.Bytes("storedPostcard"), Postcard.Encode(stored));
        Assert.Equal(stored, Postcard.Decode<StoredBlock>(row.Bytes("storedPostcard")));
        return header;
    }

    private static Block CheckBlock(JsonElement row)
    {
        var block = Postcard.Decode<Block>(row.Bytes("blockPostcard"));

        Assert.Equal(HeaderOf(row), block.Header);
        Assert.Null(block.Check(row.Number<ulong>("chainId")));
        Assert.Equal(row.Bytes("blockPostcard"), Postcard.Encode(block));
        Assert.Equal(row.Bytes("storedPostcard"), Postcard.Encode(block.ToStored(row.Number<ulong>("chainId"))));
        Assert.Equal(block, Block.FromSerdeJson(block.ToSerdeJson()));
        return block;
    }

    private static BlockConsensus CheckConsensus(JsonElement row, BlockHeader header)
    {
        if (row.Optional("genesis") is { } genesis)
        {
            return new BlockConsensus.Genesis(
                Hash(genesis, "chainConfigHash"), Hash(genesis, "coinsRoot"), Hash(genesis, "contractsRoot"),
                Hash(genesis, "messagesRoot"), Hash(genesis, "transactionsRoot"));
        }

        var signature = new Signature(row.Bytes("signature"));
        Assert.Equal(new Address(row.Bytes("producer")), header.RecoverSigner(signature));
        return new BlockConsensus.PoA(signature);
    }

    private static BlockHeader HeaderOf(JsonElement row) => HeaderFrom(row.GetProperty("header"));

    private static Bytes32 Hash(JsonElement fields, string name) => new(fields.Bytes(name));
}
