namespace FuelCodegen.Runtime.Tests.Manual;

// The examples of docs/declaring-types.md.
[FixedBytes(32)]
public readonly partial struct Account;

[CanonicalSerializable(FieldTraits = true)]
public abstract partial record Payment
{
    [Variant(0)] public sealed partial record Direct(Account To, ulong Amount) : Payment;
    [Variant(1)] public sealed partial record Noted(Account To, ulong Amount, [Malleable] string Note) : Payment;
}

[CanonicalSerializable]
public sealed partial record Window(uint First, uint Last)
{
    [WireInvariant]
    private static string? IsOrdered(uint first, uint last) => first <= last ? null : "First is after Last";
}

public sealed class TimeSpanCodec : ICanonical<TimeSpan>
{
    public static int StaticSize => 8;

    public static void EncodeStatic(in TimeSpan value, ref CanonicalWriter writer) => writer.WriteWord((ulong)value.Ticks);

    public static TimeSpan Decode(ReadOnlySpan<byte> part, ref CanonicalReader reader) => new((long)reader.ReadUInt64(part, 0));
}

[CanonicalSerializable]
public sealed partial record Lease([WireCodec(typeof(TimeSpanCodec))] TimeSpan Term);

public class DeclaringTypes
{
    [Fact]
    public void A_variant_alone_has_the_bytes_of_its_union()
    {
        var noted = new Payment.Noted(default, 5, "rent");
        Assert.Equal(Hex.Words("1 0 0 0 0 5 4 <72656e74"), Canonical.Encode(noted));
        Assert.Equal(Canonical.Encode(noted), Canonical.Encode<Payment>(noted));
    }

    [Fact]
    public void An_invariant_holds_both_ways()
    {
        Assert.Equal("Window is invalid: First is after Last", Assert.Throws<EncodeException>(() => Canonical.Encode(new Window(2, 1))).Message);
        Assert.Equal("At byte 0: First is after Last", Assert.Throws<DecodeException>(() => Canonical.Decode<Window>(Hex.Words("2 1"))).Message);
    }

    [Fact]
    public void A_codec_gives_a_foreign_type_its_bytes() => Assert.Equal(new Lease(new TimeSpan(9)), Canonical.Decode<Lease>(Hex.Words("9")));
}
