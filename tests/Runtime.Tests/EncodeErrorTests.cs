using System.Buffers;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests;

public partial class EncodeErrorTests
{
    [CanonicalSerializable]
    private partial record Header(ulong Id);

    private sealed record Longer(ulong Id, ulong Lost) : Header(Id);

    [CanonicalSerializable]
    private sealed partial record Holder([WireLength(2)] Leaf[] Pair, Level Level);

    private static readonly Leaf Fine = new("", 0, []);

    [Fact]
    public void A_value_that_could_not_come_back_as_it_is_has_no_encoding()
    {
        Refused<Header>(new Longer(1, 2), "would drop its fields");
        Refused(Fine with { Name = null! }, "Leaf.Name is null");
        Refused(Fine with { Name = "a\ud800" }, "surrogate pair at index 1");
        Refused(new Holder([Fine], Level.Low), "Holder.Pair has 1 elements, but its [WireLength] is 2");
        Refused(new Holder([Fine, null!], Level.Low), "Element 1 of a list of Leaf is null");
        Refused(new Holder([Fine, Fine], (Level)3), "Level has no value 3");
    }

    [Theory]
    [InlineData(1, 0, 1, 0, "WitnessIndex")]
    [InlineData(0, 1, 0, 0, "PredicateGasUsed")]
    [InlineData(0, 0, 0, 1, "PredicateData")]
    public void A_mixed_input_is_refused_by_name_on_encoding_and_hashing(ushort witness, ulong gas, int predicate, int data, string name)
    {
        Input[] mixed =
        [
            new Input.Coin(default, default, 1, default, default, witness, gas, new byte[predicate], new byte[data]),
            new Input.Message(default, default, 1, default, witness, gas, default, new byte[predicate], new byte[data]),
        ];
        var sound = new Script(0, default, default, default, default, [], [], []);
        var id = sound.ComputeId(0);
        foreach (var input in mixed)
        {
            Refused(sound.WithInputs([input]), name);
            Assert.Equal(id, sound.ComputeId(0));
        }
    }

    [Fact]
    public void A_destination_that_is_too_small_throws_or_is_left_alone()
    {
        byte[] small = [.. Enumerable.Repeat((byte)0xff, 23)];
        Assert.False(Canonical.TryEncode(Fine, small, out int written));
        Assert.Equal((0, 23), (written, small.Count(b => b == 0xff)));
        Assert.Throws<ArgumentException>(() => Canonical.Encode(Fine, small));
        Assert.Equal((true, 24), (Canonical.TryEncode(Fine, new byte[24], out written), written));
    }

    private static void Refused<T>(T value, string cause)
        where T : ICanonical<T>
    {
        var buffer = new ArrayBufferWriter<byte>();
        var stream = new MemoryStream();
        Action[] attempts =
        [
            () => Canonical.Encode(value),
            () => Canonical.Encode(value, new byte[1024]),
            () => Canonical.Encode(value, buffer),
            () => Canonical.Encode(value, stream),
            () => Canonical.HashForSigning(value),
        ];

        Assert.All(attempts, attempt => Assert.Contains(cause, Assert.Throws<EncodeException>(attempt).Message, StringComparison.Ordinal));
        Assert.Equal((0, 0), (buffer.WrittenCount, stream.Length));
    }
}
