using System.Buffers.Binary;
using System.Text;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Runtime.Tests;

public partial class OffsetTests
{
    [CanonicalSerializable(FieldTraits = true)]
    private partial record struct Scale(ushort Weight);

    [CanonicalSerializable(FieldTraits = true)]
    private sealed partial class Parcel(string name)
    {
        public string Name { get; } = name;
        public ushort Weight { get; set; }
    }

    [Fact]
    public void The_bytes_at_a_scripts_offsets_decode_to_its_members() => Gens.Script.Holds(script =>
    {
        byte[] bytes = Canonical.Encode(script);
        Assert.Equal(script.ReceiptsRoot, At<Bytes32>(bytes, script.ReceiptsRootOffset));
        Assert.Equal(script.Code.Span, bytes.AsSpan(script.CodeOffset, script.Code.Length));
        Assert.Equal(script.ScriptData.Span, bytes.AsSpan(script.ScriptDataOffset, script.ScriptData.Length));
        Assert.Equal(script.Inputs, script.InputsOffsets().Select(offset => At<Input>(bytes, offset)));
        Assert.Equal(script.Outputs, script.Outputs.Select((_, i) => At<Output>(bytes, script.OutputsOffsetAt(i))));
        Assert.Equal(script.Witnesses, script.WitnessesOffsets().Select(offset => At<Witness>(bytes, offset)));
        foreach (var (i, input) in script.Inputs.Index())
        {
            var predicate = (input as IPredicateField)?.Predicate ?? default;
            var data = (input as IPredicateDataField)?.PredicateData ?? default;
            Assert.Equal(predicate.IsEmpty, script.PredicateOffsetAt(i) is null);
            Assert.Equal(predicate.Span, bytes.AsSpan(script.PredicateOffsetAt(i) ?? 0, predicate.Length));
            Assert.Equal(data.Span, bytes.AsSpan(script.PredicateDataOffsetAt(i) ?? 0, data.Length));
        }
    });

    [Fact]
    public void The_bytes_at_an_odd_types_offsets_decode_to_its_members() => Gens.Odd.Holds(odd =>
    {
        byte[] bytes = Canonical.Encode(odd);
        Assert.Equal(odd.Text, Encoding.UTF8.GetString(bytes, odd.TextOffset, Encoding.UTF8.GetByteCount(odd.Text)));
        Assert.Equal(odd.Optional is null ? 0 : 1, bytes[odd.OptionalOffset + 7]);
        Assert.Equal((long)odd.Level, Word(bytes, odd.LevelOffset));
        Assert.Equal(odd.Rows.Select(row => (long)row.Length), odd.RowsOffsets().Select(offset => Word(bytes, offset)));
        Assert.Equal(odd.Wide, BinaryPrimitives.ReadInt128BigEndian(bytes.AsSpan(odd.WideOffset)));
        Assert.Equal(odd.Pair[1].Weight, Word(bytes, odd.PairOffsetAt(1) + Leaf.Offsets.Weight));
        Assert.Equal(odd.Three, bytes.AsSpan(odd.ThreeOffset, 3));
        Assert.Equal(odd.Point, At<Point>(bytes, odd.PointOffset));
        Assert.Equal(odd.Ends, odd.EndsOffsets().Select(offset => Word(bytes, offset)));
        Assert.Equal(odd.Tail.Span, bytes.AsSpan(odd.TailOffset, odd.Tail.Length));

        var view = new Odd.View(bytes);
        Assert.Equal(
            [odd.TextOffset, odd.OptionalOffset, odd.RowsOffset, odd.ShapeOffset, odd.PairOffsetAt(1), odd.BoxedOffset, odd.NotesOffset, odd.AccessOffset, odd.TailOffset],
            new[] { view.TextOffset, view.OptionalOffset, view.RowsOffset, view.ShapeOffset, view.PairOffsetAt(1), view.BoxedOffset, view.NotesOffset, view.AccessOffset, view.TailOffset });
    });

    [Fact]
    public void Offsets_known_at_compile_time_are_constants()
    {
        const int Amount = Output.Coin.Offsets.Amount;
        const int Code = Script.Offsets.Code;
        Assert.Equal((40, 96), (Amount, Code));
    }

    [Fact]
    public void Offsets_stay_out_of_ToString_and_JSON()
    {
        Assert.Equal("Scale { Weight = 3 }", new Scale(3).ToString());
        Assert.Equal("Empty { }", new Shape.Empty().ToString());
        Assert.Equal("""{"Weight":3}""", JsonSerializer.Serialize(new Scale(3)));
    }

    [Fact]
    public void One_trait_serves_records_variants_classes_and_structs_without_boxing()
    {
        var parcel = new Parcel("p") { Weight = 4 };
        Assert.Equal(new Shape.Spot(default, 4), Doubled(new Shape.Spot(default, 2)));
        Assert.Equal(("p", 8, 4), (Doubled(parcel).Name, Doubled(parcel).Weight, parcel.Weight));
        Assert.Equal(("q", 4), (parcel.WithName("q").Name, parcel.WithName("q").Weight));
        Assert.Equal(new Scale(2), Doubled(new Scale(1)));
        Assert.Equal(0, Allocations.Of(() => Doubled(new Scale(1))));

        static T Doubled<T>(T value)
            where T : IWeightField<T> => value.WithWeight((ushort)(value.Weight * 2));
    }

    [Fact]
    public void The_dump_annotates_each_word_and_keeps_text_harmless() => Assert.Equal(
        """
        offset  bytes             field                value
             0  0000000000000009  (tag)                Group
             8  0000000000000009  Title.Name (length)  9
            16  0000000000000002  Title.Weight         2
            24  0000000000000000  Title.Blob (length)  0
            32  0000000000000001  Parts (count)        1
            40  1b5b324a0a616263  Title.Name           "\u001b[2J\u000aabc\""
            48  2200000000000000
            56  0000000000000000  Parts[0] (tag)       Empty

        """,
        Canonical.Dump<Shape>(new Shape.Group(new Leaf("\u001b[2J\nabc\"", 2, []), [new Shape.Empty()])));

    private static T At<T>(byte[] bytes, int offset)
        where T : ICanonical<T> => Canonical.Decode<T>(bytes.AsSpan(offset), out _);

    private static long Word(byte[] bytes, int offset) => BinaryPrimitives.ReadInt64BigEndian(bytes.AsSpan(offset));
}
