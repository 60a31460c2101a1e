namespace FuelCodegen.Contracts.Tests;

/// <summary>Seeded properties of generated code.</summary>
public class PropertyTests
{
    private readonly Random _random = new(16);

    [Fact]
    public void Every_value_round_trips_to_an_equal_one()
    {
        for (int round = 0; round < 2000; round++)
        {
            var value = Specimen.Make(_random);
            byte[] bytes = Sway.Encode(value);
            var decoded = Sway.Decode<Market.Everything>(bytes);

            Assert.True(value.Equals(decoded), $"{value}\n{decoded}");
            Assert.Equal((bytes.Length, value.GetHashCode()), (Sway.SizeOf(value), decoded.GetHashCode()));
        }
    }

    [Fact]
    public void Damaged_bytes_give_our_error_or_a_value_with_those_very_bytes()
    {
        HashSet<DecodeErrorKind?> outcomes = [];
        for (int round = 0; round < 10_000; round++)
        {
            byte[] bytes = Sway.Encode(Specimen.Make(_random)).Damaged(_random, [0, 1, 2, 0x80, 0xff]);
            if (Sway.TryDecode(bytes, out Market.Everything? value, out var error))
            {
                Assert.Equal(bytes, Sway.Encode(value));
            }
            else
            {
                Assert.Null(error.InnerException);
                Assert.InRange(error.Offset, 0, bytes.Length);
            }

            outcomes.Add(error?.Kind);
        }

        Assert.Superset(
            new HashSet<DecodeErrorKind?> { null, DecodeErrorKind.UnknownTag, DecodeErrorKind.InvalidUtf8, DecodeErrorKind.OutOfRange,
                DecodeErrorKind.TrailingBytes },
            outcomes);
    }

    [Fact]
    public void One_CSharp_type_has_the_bytes_of_each_Sway_type_that_it_stands_for()
    {
        var pair = new Market.Pair<string, System.Collections.Immutable.ImmutableArray<byte>>("ab", [7]);
        string hex = Convert.ToHexStringLower(Sway.Encode(Specimen.Make(_random) with { Codes = pair, Names = pair }));

        Assert.Contains("6162" + "000000000000000107" + "00000000000000026162" + "000000000000000107", hex);
    }

    [Fact]
    public void Encoding_into_a_span_allocates_nothing()
    {
        var value = Specimen.Make(_random);
        byte[] buffer = new byte[Sway.SizeOf(value)];
        Sway.Encode(value, buffer);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Sway.Encode(value, buffer);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
