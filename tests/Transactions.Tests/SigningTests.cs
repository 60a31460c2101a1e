namespace FuelCodegen.Transactions.Tests;

public class SigningTests
{
    private static readonly TransactionBuilder<Script> OfTwoOwners = Funded(TransactionBuilder.ForScript()).AddCoin(Utxo(1), Bob.Address, 1, Base).AddCoin(Utxo(2), Bob.Address, 1, Base);

    [Fact]
    public async Task A_key_that_lives_elsewhere_is_asked_once_and_gives_the_same_transaction()
    {
        var remote = new RemoteSigner(Bob.Address, Bob);

        Assert.Equal(OfTwoOwners.Sign(7, Alice, Bob), await OfTwoOwners.SignAsync(7, [remote, Alice]));
        Assert.Equal(1, remote.Calls);
    }

    [Fact]
    public async Task A_signer_that_uses_the_wrong_key_is_caught() =>
        await Assert.ThrowsAsync<InvalidOperationException>(async () => await OfTwoOwners.Build().SignAsync(7, new RemoteSigner(Bob.Address, Alice)));

    [Fact]
    public void A_signature_made_offline_finds_its_witness()
    {
        Transaction unsigned = OfTwoOwners.Build();
        var signature = Bob.Sign(unsigned.ComputeId(7));

        Assert.Equal(OfTwoOwners.Sign(7, Alice, Bob), unsigned.WithSignature(7, signature).Sign(7, Alice));
        Assert.Throws<ArgumentException>(() => unsigned.WithSignature(8, signature));
    }

    [Fact]
    public void Signing_overwrites_no_payload_and_no_other_owners_witness()
    {
        var create = Funded(TransactionBuilder.ForCreate([1, 2, 3])).Build() with { Inputs = Transfer.Inputs };
        var shared = Transfer with { Inputs = Transfer.Inputs.Add(Input.SignedCoin(Utxo(1), Bob.Address, 1, Base, witnessIndex: 0)) };

        Assert.Contains("delivers", Assert.Throws<ArgumentException>(() => create.Sign(0, Alice)).Message);
        Assert.Contains("another owner", Assert.Throws<ArgumentException>(() => shared.Sign(0, Alice)).Message);
        Assert.Contains("missing", Assert.Throws<ArgumentException>(() => (Transfer with { Witnesses = [] }).Sign(0, Alice)).Message);
        Assert.Contains("No signed input", Assert.Throws<ArgumentException>(() => Transfer.Sign(0, Bob)).Message);
    }

    [Fact]
    public void A_key_shows_only_its_address_and_is_useless_once_disposed()
    {
        var key = PrivateKey.Generate();
        using var copy = PrivateKey.Parse($" 0x{Convert.ToHexString(key.ExportSecret())}\r\n");
        key.Dispose();

        Assert.Equal($"PrivateKey of {key.Address}", copy.ToString());
        Assert.Throws<ObjectDisposedException>(() => key.Sign(default));
        Assert.Throws<ObjectDisposedException>(key.ExportSecret);
    }

    [Theory]
    [InlineData("1234567812345678123456781234567812345678123456781234567812345")]
    [InlineData("123456781234567812345678123456781234567812345678123456781234567z")]
    [InlineData("0000000000000000000000000000000000000000000000000000000000000000")]
    [InlineData("ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff")]
    public void A_bad_key_is_refused_without_being_repeated(string text) =>
        Assert.DoesNotContain(text[..6], Assert.Throws<FormatException>(() => PrivateKey.Parse(text)).ToString());

    private sealed class RemoteSigner(Address address, PrivateKey key) : ISigner
    {
        public int Calls { get; private set; }

        public Address Address => address;

        public async ValueTask<Signature> SignAsync(TxId id, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            Calls++;
            return key.Sign(id);
        }
    }
}
