namespace FuelCodegen.Runtime.Tests;

public partial class PassTests
{
    [CanonicalSerializable]
    private sealed partial record Interleaved(byte[] A, byte B, byte[] C, ushort D, byte[] E, uint F);

    [Fact]
    public void The_static_pass_writes_six_words_and_the_dynamic_pass_three_padded_strings()
    {
        var value = new Interleaved([0xa1], 2, [0xc1, 0xc2, 0xc3], 4, [1, 2, 3, 4, 5, 6, 7, 8, 9], 6);
        byte[] bytes = [.. Enumerable.Repeat((byte)0xff, Canonical.SizeOf(value))];

        int written = Canonical.EncodeStatic(value, bytes);
        Assert.Equal(Hex.Words("1 2 3 4 9 6"), bytes[..written]);

        Assert.Equal(32, Canonical.EncodeDynamic(value, bytes.AsSpan(written)));
        Assert.Equal(Hex.Words("<a1 <c1c2c3 0102030405060708 <09"), bytes[written..]);
        Assert.Equal(bytes, Canonical.Encode(value));
    }
}
