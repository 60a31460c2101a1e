namespace FuelCodegen.Transactions.Tests;

public class ReceiptTests
{
    private static readonly Receipt.LogData Log = new(default, Ra: 0, Rb: 7, Ptr: 64, Len: 2, Digest: default, Pc: 8, Is: 4);
    private static readonly Receipt.Panic Panic = new(default, Instruction: 5, Pc: 8, Is: 4);

    [Fact]
    public void A_payload_changes_neither_the_canonical_bytes_nor_equality()
    {
        var full = Log with { Data = new byte[] { 1, 2 } };

        Assert.Equal(Canonical.Encode(Log), Canonical.Encode(full));
        Assert.Equal(Log, full);
        Assert.Null(Canonical.Decode<Receipt.LogData>(Canonical.Encode(full)).Data);
    }

    [Fact]
    public void Json_tells_an_empty_payload_from_an_unknown_one()
    {
        var empty = (Receipt.LogData)Receipt.FromJson((Log with { Data = ReadOnlyMemory<byte>.Empty }).ToJson());

        Assert.Equal(0, empty.Data?.Length);
        Assert.Null(((Receipt.LogData)Receipt.FromJson(Log.ToJson())).Data);
    }

    [Fact]
    public void Json_keeps_a_panics_reason_and_contract()
    {
        var missing = ContractId.Parse(new string('a', 64));
        var full = Panic with { Reason = PanicReason.ContractNotInInputs, ContractId = missing };

        var back = (Receipt.Panic)Receipt.FromJson(full.ToJson());

        Assert.Equal((PanicReason.ContractNotInInputs, missing), (back.Reason, back.ContractId));
        Assert.DoesNotContain("reason", Panic.ToJson(), StringComparison.Ordinal);
    }
}
