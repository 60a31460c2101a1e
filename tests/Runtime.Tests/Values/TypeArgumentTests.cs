[assembly: FuelCodegen.WireValue(typeof(short[][]))]

namespace FuelCodegen.Runtime.Tests.Values;

[CanonicalSerializable, PostcardSerializable]
public sealed partial record Page<T>(List<T> Items, Box<T[]>? Rest, (T First, bool More) Head);

[CanonicalSerializable, PostcardSerializable]
public sealed partial record BytePage(List<byte> Items, Box<byte[]>? Rest, (byte First, bool More) Head);

[CanonicalSerializable, PostcardSerializable]
public abstract partial record Either<TLeft, TRight>
{
    [Variant(0)]
    public sealed partial record Left(TLeft Value) : Either<TLeft, TRight>;

    [Variant(1)]
    public sealed partial record Right(TRight Value) : Either<TLeft, TRight>;
}

[CanonicalSerializable]
public sealed partial record Pinned(Box<Guid> Id, [WireOffset(16)] ulong After);

public class TypeArgumentTests
{
    [Fact]
    public void A_list_of_a_parameter_is_a_byte_string_where_the_argument_is_byte()
    {
        var generic = new Page<byte>([1, 2, 3], new([4]), (5, true));
        var declared = new BytePage([1, 2, 3], new([4]), (5, true));

        Assert.Equal(Hex.Words("3 1 1 5 1 <010203 <04"), Canonical.Encode(declared));
        Assert.Equal(Canonical.Encode(declared), Canonical.Encode(generic));
        Assert.Equal(Postcard.Encode(declared), Postcard.Encode(generic));
        Assert.Equal(generic, Canonical.Decode<Page<byte>>(Canonical.Encode(generic)));
    }

    [Fact]
    public void A_decoded_generic_record_equals_the_original_though_its_argument_is_a_list()
    {
        var page = new Page<string[]>([["a"], []], null, (["b", "c"], false));
        var decoded = Postcard.Decode<Page<string[]>>(Postcard.Encode(page));

        Assert.Equal(page, decoded);
        Assert.Equal(page.GetHashCode(), decoded.GetHashCode());
        Assert.NotEqual(page, decoded with { Head = (["b"], false) });
    }

    [Fact]
    public void Optional_numbers_unions_and_nested_generics_are_arguments_like_any_other()
    {
        Either<ulong?, Box<decimal>> none = new Either<ulong?, Box<decimal>>.Left(null);
        Either<ulong?, Box<decimal>> price = new Either<ulong?, Box<decimal>>.Right(new(9.99m));

        Assert.Equal(Hex.Words("0 0"), Canonical.Encode(none));
        Assert.Equal(Hex.Words("1 0 3e7 2"), Canonical.Encode(price));
        Assert.Equal(price, Canonical.Decode<Either<ulong?, Box<decimal>>>(Hex.Words("1 0 3e7 2")));
        Assert.Equal([0, 0, 0, 5], Packed.Encode(new Box<uint>(5)));
        Assert.Equal(7UL, new Pinned.View(Canonical.Encode(new Pinned(new(Guid.NewGuid()), 7))).After);
    }

    [Fact]
    public void Errors_and_the_walk_reach_into_an_argument()
    {
        Assert.False(Canonical.TryDecode(Hex.Words("2 0 2"), out Box<bool[]>? _, out var error));
        Assert.Equal((DecodeErrorKind.OutOfRange, 16, "Value[1]"), (error.Kind, error.Offset, error.Path));
        Assert.Equal(["Value.Ticks", "Value.Kind"], Canonical.Walk(new Box<DateTime>(default)).Fields.Select(field => field.Path));
        Assert.Throws<EncodeException>(() => Canonical.Encode(new Box<string>(null!)));
        Assert.Throws<ArgumentNullException>(() => Canonical.Encode<string>(null!));
    }

    [Fact]
    public void A_type_is_followed_through_the_projects_own_generic_code()
    {
        Assert.Equal(Hex.Words("1 3"), new Shelf<ushort>().Store(3));
        Assert.Equal(Hex.Words("0 9"), Save(new Circle(9)));
    }

    [Fact]
    public void A_type_that_the_compiler_could_not_follow_is_named_unless_the_assembly_asks_for_it()
    {
        var save = typeof(TypeArgumentTests).GetMethod(nameof(SaveUnseen))!;
        var hidden = save.MakeGenericMethod(typeof(short[][][])).CreateDelegate<Func<short[][][], byte[]>>();
        var asked = save.MakeGenericMethod(typeof(short[][])).CreateDelegate<Func<short[][], byte[]>>();

        Assert.Contains("System.Uri has no Canonical form", Assert.Throws<NotSupportedException>(() => Save(new Uri("urn:b"))).Message);
        Assert.Contains("System.Int16[][][]", Assert.Throws<NotSupportedException>(() => hidden([])).Message);
        Assert.Equal(Hex.Words("0"), asked([]));
    }

    [Fact]
    public void Encoding_a_plain_value_into_a_span_allocates_nothing()
    {
        byte[] buffer = new byte[256];
        var box = new Box<ulong>(1);
        List<(Guid, decimal)> pairs = [(Guid.NewGuid(), 1m)];

        Assert.Equal(0, Allocations.Of(() => Canonical.Encode(box, buffer)));
        Assert.Equal(0, Allocations.Of(() => Postcard.Encode(pairs, buffer)));
    }

#pragma warning disable xUnit1013 // Reflection stands in for another assembly's generic code.
    public static byte[] SaveUnseen<T>(T value) => Canonical.Encode(value);
#pragma warning restore xUnit1013

    private static byte[] Save<T>(T value) => Canonical.Encode(value);

    private sealed class Shelf<T>
    {
        private readonly List<T> _items = [];

        public byte[] Store(T item)
        {
            _items.Add(item);
            return Save(_items);
        }
    }
}
