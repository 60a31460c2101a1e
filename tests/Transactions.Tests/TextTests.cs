namespace FuelCodegen.Transactions.Tests;

public class TextTests
{
    private const string Checksummed = "0xE0811326924B024821F5b9eeCfAc8a3628789e6E7657530e46F14fA53e8C6D71";

    [Fact]
    public void An_address_prints_with_its_checksum_unless_a_format_is_asked_for()
    {
        var address = Address.Parse(Checksummed.ToLowerInvariant());

        Assert.Equal(Checksummed, $"{address}");
        Assert.Equal(Checksummed.ToLowerInvariant(), $"{address:0x}");
        Assert.Equal(address, Address.Parse(Checksummed.AsSpan(2)));
        Assert.Equal(address, Address.Parse(Checksummed.ToUpperInvariant()));
    }

    [Fact]
    public void An_address_with_any_one_letter_in_the_wrong_case_is_refused() => Assert.All(Checksummed.Index().Where(c => char.IsAsciiHexDigit(c.Item) && c.Item > '9'), c =>
    {
        string wrong = $"{Checksummed[..c.Index]}{(char)(c.Item ^ 0x20)}{Checksummed[(c.Index + 1)..]}";

        Assert.False(Address.TryParse(wrong, out _));
        Assert.Contains("wrong checksum", Assert.Throws<FormatException>(() => Address.Parse(wrong)).Message);
    });

    [Fact]
    public void A_bech32_address_is_named_as_that()
    {
        const string Bech32 = "fuel1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqsx2mt2";
        string json = Transfer.ToJson().Replace($"{Bob.Address:0x}", Bech32, StringComparison.Ordinal);

        Assert.False(Address.TryParse(Bech32, out _));
        Assert.All([Bech32, Bech32.ToUpperInvariant(), $" {Bech32}\n"], text =>
            Assert.Contains("bech32", Assert.Throws<FormatException>(() => Address.Parse(text)).Message));
        Assert.StartsWith(
            "outputs[0].to: This is a bech32 address",
            Assert.Throws<System.Text.Json.JsonException>(() => Transaction.FromJson(json)).Message);
    }

    [Fact]
    public void A_UtxoId_is_its_transaction_and_four_digits()
    {
        var (utxo, txId) = (Utxo(0x1b), new string('a', 64));

        Assert.Equal($"{txId}001b 0x{txId}001b", $"{utxo} {utxo:0x}");
        Assert.All([$"{txId}001b", $"0x{txId}001B", $"0x{txId}:001b"], text => Assert.Equal(utxo, UtxoId.Parse(text)));
        Assert.Equal(new UtxoId(default, 0x1b), UtxoId.Parse("0x1b"));
        Assert.Equal(default, UtxoId.Parse(""));
        Assert.All([txId, $"{txId}1b", $"{txId}:1b", $"0x0x{txId}001b", $"{txId}+01b", $"{txId}01b\0", ":001b", "0001b"], text => Assert.Throws<FormatException>(() => UtxoId.Parse(text)));
    }

    [Fact]
    public void A_TxPointer_is_exactly_twelve_digits()
    {
        Assert.Equal("00001a2b003c", new TxPointer(6699, 60).ToString());
        Assert.Equal(new TxPointer(uint.MaxValue, 60), TxPointer.Parse("FFFFFFFF003c"));
        Assert.All(["", "0x00001a2b003c", "0x001a2b003c", "0001a2b003c", " 0001a2b003c"], text => Assert.Throws<FormatException>(() => TxPointer.Parse(text)));
    }
}
