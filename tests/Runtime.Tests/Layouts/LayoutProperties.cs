using System.Numerics;
using CsCheck;

namespace FuelCodegen.Runtime.Tests.Layouts;

public class LayoutProperties
{
    [Fact]
    public void Postcard_values_come_back_equal() => Assert.All(Everything.Any.Values(500), value =>
    {
        var decoded = Postcard.Decode<Everything>(Postcard.Encode(value));
        Assert.True(value == decoded);
        Assert.Equal(value.GetHashCode(), decoded.GetHashCode());
    });

    [Fact]
    public void Packed_values_come_back_equal() => Assert.All(Envelope.Any.Values(500), value =>
    {
        byte[] bytes = Packed.Encode(value);
        Assert.Equal(value, Packed.Decode<Envelope>(bytes));
        Assert.Equal(value, ReadAll(bytes));
    });

    [Fact]
    public void Damaged_Postcard_bytes_are_refused_or_encode_to_themselves()
    {
        var outcomes = Everything.Any.Select(value => Postcard.Encode(value)).Damaged().Values(4000).Select(bytes =>
        {
            bool isSound = Postcard.TryDecode(bytes, out Everything? value, out var error);
            Assert.True(isSound ? bytes.SequenceEqual(Postcard.Encode(value!)) : error is { InnerException: null, Offset: >= 0 } && error.Offset <= bytes.Length, Convert.ToHexString(bytes));
            if (Postcard.TryDecode(bytes, out Everything? lenient, DecodeOptions.Lenient))
            {
                Assert.True(lenient == Postcard.Decode<Everything>(Postcard.Encode(lenient)));
            }

            Assert.True(!isSound || value == lenient);
            return error?.Kind;
        }).ToHashSet();

        Assert.Superset(new HashSet<DecodeErrorKind?> { null, DecodeErrorKind.UnexpectedEnd, DecodeErrorKind.NonCanonical, DecodeErrorKind.OutOfRange, DecodeErrorKind.InvalidUtf8, DecodeErrorKind.UnknownTag }, outcomes);
    }

    [Fact]
    public void Damaged_packed_bytes_are_refused_alike_by_decoder_and_view_or_encode_to_themselves()
    {
        var outcomes = Envelope.Any.Select(value => Packed.Encode(value)).Damaged().Values(3000).Select(bytes =>
        {
            if (Packed.TryDecode(bytes, out Envelope? value, out var error))
            {
                Assert.Equal(bytes, Packed.Encode(value));
                Assert.Equal(value, ReadAll(bytes));
                return (DecodeErrorKind?)null;
            }

            Assert.Null(error.InnerException);
            Assert.Equal(error.Message, Assert.Throws<DecodeException>(() => ReadAll(bytes)).Message);
            return error.Kind;
        }).ToHashSet();

        Assert.Superset(new HashSet<DecodeErrorKind?> { null, DecodeErrorKind.UnexpectedEnd, DecodeErrorKind.NonZeroPadding, DecodeErrorKind.OutOfRange, DecodeErrorKind.InvalidUtf8, DecodeErrorKind.TrailingBytes }, outcomes);
    }

    [Fact]
    public void Unsigned_keys_sort_bytewise_as_their_values_do() => Assert.All(Envelope.Keys.Array[2].Values(500), keys => Assert.Equal(
        Math.Sign((keys[0].Kind, keys[0].Group, keys[0].Height, keys[0].Serial).CompareTo((keys[1].Kind, keys[1].Group, keys[1].Height, keys[1].Serial))),
        Math.Sign(Packed.Encode(keys[0]).SequenceCompareTo(Packed.Encode(keys[1])))));

    [Fact]
    public void Every_integer_type_is_range_checked_at_every_width_both_ways()
    {
        CheckEdges<byte>();
        CheckEdges<sbyte>();
        CheckEdges<ushort>();
        CheckEdges<short>();
        CheckEdges<uint>();
        CheckEdges<int>();
        CheckEdges<ulong>();
        CheckEdges<long>();
        CheckEdges<UInt128>();
        CheckEdges<Int128>();
        CheckEdges<BigInteger>();
    }

    private static void CheckEdges<T>()
        where T : IBinaryInteger<T>
    {
        int[] widths = [8, 16, 24, 32, 56, 64, 72, 96, 128, 136, 256];
        var cases =
            from bits in widths
            from isSigned in (bool[])[false, true]
            from power in new[] { 0, 7, 8, 15, 16, 31, 32, 63, 64, 127, 128, bits - 1, bits }.Where(power => power <= bits).Distinct()
            from edge in new[] { BigInteger.One << power, -BigInteger.One << power }
            from number in new[] { edge - 1, edge }
            select (bits, isSigned, number);
        foreach (var (bits, isSigned, number) in cases)
        {
            var lowest = isSigned ? -BigInteger.One << (bits - 1) : 0;
            bool fitsWidth = number >= lowest && number < lowest + (BigInteger.One << bits);
            T value = T.CreateSaturating(number);
            bool fitsType = BigInteger.CreateChecked(value) == number;
            byte[] expected = [.. Enumerable.Range(1, bits / 8).Select(i => (byte)((number >> (bits - (8 * i))) & 0xff))];
            if (fitsWidth && fitsType)
            {
                Assert.Equal(expected, Write());
                Assert.Equal(value, Read());
            }
            else if (fitsType)
            {
                Assert.Throws<EncodeException>(Write);
            }
            else if (fitsWidth)
            {
                Assert.Equal(DecodeErrorKind.OutOfRange, Assert.Throws<DecodeException>(() => Read()).Kind);
            }

            T Read() => isSigned ? new PackedReader(expected).ReadSigned<T>(bits) : new PackedReader(expected).ReadUnsigned<T>(bits);

            byte[] Write()
            {
                byte[] bytes = new byte[bits / 8];
                var writer = new PackedWriter(bytes);
                if (isSigned)
                {
                    writer.WriteSigned(value, bits);
                }
                else
                {
                    writer.WriteUnsigned(value, bits);
                }

                return bytes;
            }
        }
    }

    private static Envelope ReadAll(byte[] bytes)
    {
        var view = new Envelope.PackedView(bytes);
        return new Envelope(view.Key, view.IsUrgent, view.Color, [.. view.Offsets], view.Command, [.. view.Selectors], view.Check.ToArray(), view.Balance);
    }
}
