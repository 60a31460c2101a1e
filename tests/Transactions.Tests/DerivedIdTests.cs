namespace FuelCodegen.Transactions.Tests;

/// <summary>The expected values are from Python's hashlib.</summary>
public class DerivedIdTests
{
    [Fact]
    public void An_asset_id_hashes_the_contract_and_then_the_sub_id() =>
        Assert.Equal("f818afd37a6dc3bc92fb44731011277006db4efa6e9023cd7468c02335d22a4d", AssetId.Compute(Filled<ContractId>(1), Filled<SubId>(2)).ToString());

    [Fact]
    public void A_nonce_hashes_the_transaction_id_and_then_the_receipts_index() =>
        Assert.Equal("a3fca699d24fa109d90ce584fab22c190566c5431ea3461bff567a8acd46740a", Nonce.Compute(Filled<TxId>(3), 5).ToString());

    [Fact]
    public void A_code_root_has_leaves_of_16_KiB_and_pads_the_last_to_a_word() =>
        Assert.Equal("a98869d5a92087e517f439005f494b21dcfdda31814ba9b381a1f41bd381135d", Roots.OfCode(Enumerable.Repeat((byte)7, 16_385).ToArray()).ToString());
}
