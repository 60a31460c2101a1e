using FuelCodegen.Transactions;

namespace FuelCodegen.Conformance;

public class SigningVectors
{
    [VectorFact]
    public void Keys_sign_as_the_SDK_does() => Vectors.Each("signed.jsonl", row =>
    {
        using var key = PrivateKey.Parse(row.Text("privateKey"));
        var unsigned = Canonical.Decode<Transaction>(row.Bytes("unsignedHex"));
        ulong chainId = row.Number<ulong>("chainId");
        var id = unsigned.ComputeId(chainId);

        Assert.Equal(row.Bytes("publicKey"), key.PublicKey.ToArray());
        Assert.Equal(row.Bytes("address"), key.Address.ToArray());
        Assert.Equal(row.Bytes("id"), id.ToArray());
        Assert.Equal(row.Bytes("signature"), key.Sign(id).ToArray());
        Assert.Equal(key.PublicKey, new Signature(row.Bytes("signature")).Recover(id));
        Assert.Equal(row.Bytes("signedHex"), Canonical.Encode(unsigned.Sign(chainId, key)));
    });

    [VectorFact]
    public void Addresses_print_and_parse_with_their_checksum() => Vectors.Each("addresses.jsonl", row =>
    {
        var address = new Address(row.Bytes("address"));

        Assert.Equal(row.Text("checksummed"), address.ToString());
        Assert.Equal(address, Address.Parse(row.Text("checksummed")));
        Assert.Equal(address, Address.Parse(row.Text("address")));
    });

    [VectorFact("third-party/mainnet-parameters")]
    public void Mainnets_transactions_pass_every_check_and_their_inputs_recover_to_their_owners()
    {
        var parameters = ValidityVectors.Load("third-party/mainnet-parameters/chain_config.json");
        Vectors.Each("third-party/real-transactions.jsonl", row =>
        {
            if (row.Text("network") == "mainnet" && row.Optional("block") is { } block)
            {
                var passed = Canonical.Decode<Transaction>(row.Bytes("hex")).Check(block.Number<uint>("height"), parameters).OrThrow();
                Assert.Null(passed.CheckBalances().Error);
                Assert.Equal(row.Text("id"), passed.CheckSignatures().OrThrow().Id.ToString("0x"));
            }
        });
    }
}
