using System.Buffers;
using System.Security.Cryptography;
using CsCheck;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests;

public abstract class CanonicalPropertyTests<T>(Gen<T> values)
    where T : ICanonical<T>
{
    private Gen<byte[]> Damaged => Gens.Damaged(values.Select(value => Canonical.Encode(value)));

    [Fact]
    public void Values_round_trip() => values.Holds(value =>
    {
        byte[] bytes = Canonical.Encode(value);
        T decoded = Canonical.Decode<T>(bytes);

        Assert.True(value.Equals(decoded));
        Assert.Equal(value.GetHashCode(), decoded.GetHashCode());
        Assert.True(value.Equals(Canonical.DecodeBorrowed<T>(bytes)));
    });

    [Fact]
    public void Every_destination_gets_the_same_bytes_whatever_it_held_before() => values.Holds(value =>
    {
        byte[] expected = Canonical.Encode(value);
        byte[] dirty = [.. Enumerable.Repeat((byte)0xa5, expected.Length + 1)];
        var buffer = new ArrayBufferWriter<byte>();
        var stream = new MemoryStream();

        Assert.All([Canonical.SizeOf(value), Canonical.Encode(value, dirty), Canonical.Encode(value, buffer), Canonical.Encode(value, stream)], size => Assert.Equal(expected.Length, size));
        Assert.Equal([.. expected, 0xa5], dirty);
        Assert.Equal(expected, buffer.WrittenSpan);
        Assert.Equal(expected, stream.ToArray());
    });

    [Fact]
    public void Any_bytes_are_refused_with_a_DecodeException_or_re_encode_to_themselves()
    {
        var outcomes = new HashSet<DecodeErrorKind?>();
        Gen.Frequency((9, Damaged), (1, Gen.Byte.Array[0, 200])).Holds(
            bytes =>
            {
                if (Canonical.TryDecode<T>(bytes, out var value, out var error))
                {
                    Assert.Equal(bytes, Canonical.Encode(value));
                }

                // An inner exception would be a crash that the entry point caught.
                Assert.Null(error?.InnerException);
                outcomes.Add(error?.Kind);
            },
            cases: 5000);

        Assert.Superset(new HashSet<DecodeErrorKind?> { null, DecodeErrorKind.UnexpectedEnd, DecodeErrorKind.OutOfRange, DecodeErrorKind.NonZeroPadding, DecodeErrorKind.UnknownTag }, outcomes);
    }

    [Fact]
    public void Validation_and_the_layout_walk_find_the_error_that_decoding_does() => Gen.Select(Damaged, Gen.OneOf(DecodeOptions.Strict, DecodeOptions.Lenient)).Holds(
        input =>
        {
            var (bytes, options) = input;
            Canonical.TryDecode<T>(bytes, out _, out var decoding, options);
            Canonical.TryValidate<T>(bytes, out var validating, options);

            Assert.Equal((decoding?.Kind, decoding?.Message), (validating?.Kind, validating?.Message));
            Assert.Equal(decoding?.Message, Canonical.WalkBytes<T>(bytes, options).Error?.Message);
        },
        cases: 2000);

    [Fact]
    public void The_layout_walk_covers_every_byte_exactly_once_and_its_padding_is_zero() => values.Holds(value =>
    {
        var walk = Canonical.Walk(value);
        int next = 0;
        foreach (var field in walk.Fields)
        {
            Assert.Equal(next, field.Offset);
            var bytes = walk.Bytes.Span.Slice(field.Offset, field.Length);
            Assert.False(bytes[..field.Padding].ContainsAnyExcept((byte)0) && bytes[^field.Padding..].ContainsAnyExcept((byte)0));
            next += field.Length;
        }

        Assert.Equal(Canonical.SizeOf(value), next);
    });

    [Fact]
    public void The_signing_hash_is_the_hash_of_the_domain_and_the_signing_encoding() => Gen.Select(values, Gens.Bytes).Holds(input =>
        Assert.Equal(SHA256.HashData([.. input.Item2, .. Canonical.EncodeForSigning(input.Item1)]), Canonical.HashForSigning(input.Item1, input.Item2).ToArray()));
}

public class TransactionPropertyTests() : CanonicalPropertyTests<Transaction>(Gens.Transaction);

public class OddTypePropertyTests() : CanonicalPropertyTests<Odd>(Gens.Odd);
