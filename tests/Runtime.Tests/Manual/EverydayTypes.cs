namespace FuelCodegen.Runtime.Tests.Values;

public sealed class VersionAsText : IWireConversion<Version, string>
{
    public static string ToWire(Version value) => value.ToString();

    public static Version FromWire(string wire) => Version.Parse(wire);
}

[CanonicalSerializable, PostcardSerializable]
public partial record Release([WireConversion(typeof(VersionAsText))] Version Number, DateOnly Day);

[CanonicalSerializable, PackedSerializable, PostcardSerializable]
public partial record Box<T>(T Value);

[CanonicalSerializable, PackedSerializable, PostcardSerializable]
public partial interface IShape;

[Variant(0)]
public readonly partial record struct Circle(uint Radius) : IShape;

[Variant(1)]
public sealed partial record Label(string Text) : IShape;

public class EverydayTypes
{
    [Fact]
    public void Plain_values_and_type_arguments_have_the_bytes_of_a_member()
    {
        byte[] bytes = [1, 3, (byte)'1', (byte)'.', (byte)'2', 7];

        byte[] number = Canonical.Encode(5UL);
        byte[] boxed = Canonical.Encode(new Box<string>("five"));
        Release[] releases = Postcard.Decode<Release[]>(bytes);

        Assert.Equal(Hex.Words("5"), number);
        Assert.Equal(Hex.Words("4 <66697665"), boxed);
        Assert.Equal([new Release(new Version(1, 2), DateOnly.FromDayNumber(7))], releases);
    }

    [Fact]
    public void An_interface_is_a_union_of_structs_and_classes_in_every_layout()
    {
        IShape[] shapes = [new Circle(9), new Label("a")];

        Assert.Equal(Hex.Words("2 0 9 1 1 <61"), Canonical.Encode(shapes));
        Assert.Equal([2, 0, 9, 1, 1, 0x61], Postcard.Encode(shapes));
        Assert.Equal([0, 0, 0, 0, 9], Packed.Encode(shapes[0]));
        Assert.Equal(shapes, Canonical.Decode<IShape[]>(Canonical.Encode(shapes)));
        Assert.Equal(shapes, Postcard.Decode<IShape[]>(Postcard.Encode(shapes)));
        Assert.Equal(shapes[1], Packed.Decode<IShape>([1, 0x61]));
        Assert.Equal(9U, new IShape.View(Canonical.Encode(shapes[0])).AsCircle().Radius);
    }
}
