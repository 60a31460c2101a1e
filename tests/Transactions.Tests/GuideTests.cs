namespace FuelCodegen.Transactions.Tests;

/// <summary>The examples of docs/transactions.md.</summary>
public class GuideTests
{
    [Fact]
    public void A_payment_is_built_signed_and_checked()
    {
        var (key, recipient, coin) = (Alice, Bob.Address, Utxo(0));

        var chain = ConsensusParameters.Mainnet;
        Script payment = TransactionBuilder.ForScript()
            .AddCoin(coin, key.Address, amount: 1_000_000, chain.BaseAssetId)
            .AddPayment(recipient, amount: 250_000, chain.BaseAssetId)
            .AddChange(key.Address, chain.BaseAssetId)
            .WithMaxFeeAt(gasPrice: 2_000, chain)
            .Sign(chain.ChainId, key);

        byte[] toSubmit = Canonical.Encode(payment);
        TxId id = payment.ComputeId(chain.ChainId);

        Assert.Equal(id.ToString("0x"), Accept(toSubmit, blockHeight: 1));
        Assert.StartsWith("NoSpendableInput - ", Accept(Canonical.Encode(payment with { Inputs = [] }), blockHeight: 1));
    }

    private static string Accept(byte[] bytes, uint blockHeight)
    {
        var result = Canonical.Decode<Transaction>(bytes).Check(blockHeight, ConsensusParameters.Mainnet);
        if (!result.IsValid)
        {
            return result.Error.ToString();
        }

        Checked<Transaction> wellFormed = result.Value;
        wellFormed.CheckBalances().OrThrow();
        wellFormed.CheckFee(gasPrice: 2_000).OrThrow();
        FullyChecked<Transaction> signed = wellFormed.CheckSignatures().OrThrow();
        return signed.Id.ToString("0x");
    }
}
