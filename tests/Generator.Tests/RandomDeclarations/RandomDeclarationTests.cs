using System.Globalization;
using System.Reflection;

namespace FuelCodegen.Generator.Tests.RandomDeclarations;

public class RandomDeclarationTests
{
    /// <summary>Set FUEL_DECLARATION_SEEDS to try more than the first two.</summary>
    public static TheoryData<int> Seeds =>
    [
        .. Enumerable.Range(
            1,
            int.Parse(Environment.GetEnvironmentVariable("FUEL_DECLARATION_SEEDS") ?? "2", CultureInfo.InvariantCulture)),
    ];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_declarations_compile_cleanly_and_agree_with_a_reference_encoder(int seed)
    {
        var random = new Random(seed);
        var assembly = Build.Of("using FuelCodegen;\n" + new DeclarationWriter(random, "Made.@using").Write(types: 24)).Clean().Load();
        var marked = assembly.GetTypes()
            .Where(type => !type.IsGenericType && type.IsDefined(typeof(CanonicalSerializableAttribute), inherit: false))
            .ToList();
        Assert.True(marked.Count >= 6);

        var maker = new ValueMaker(random);
        foreach (var (type, _) in marked.SelectMany(type => Enumerable.Range(0, 10), (type, i) => (type, i)))
        {
            object value = maker.Make(new Reflected(type))!;
            Call(nameof(CheckCanonicalAndPostcard), type, value);
            if (type.IsDefined(typeof(PackedSerializableAttribute), inherit: false))
            {
                Call(nameof(CheckPacked), type, value);
            }
        }
    }

    private static void Call(string check, Type type, object value) =>
        Reflected.Call(typeof(RandomDeclarationTests), check, [type], value);

    private static void CheckCanonicalAndPostcard<T>(T value)
        where T : ICanonical<T>, IPostcard<T>
    {
        Agrees(value, ReferenceEncoder.Canonical, made => Canonical.Encode(made), bytes => Canonical.Decode<T>(bytes));
        Agrees(value, ReferenceEncoder.Postcard, made => Postcard.Encode(made), bytes => Postcard.Decode<T>(bytes));
        Assert.Equal(Canonical.SizeOf(value), Canonical.Walk(value).Fields.Sum(field => field.Length));
    }

    private static void CheckPacked<T>(T value)
        where T : IPacked<T> => Agrees(value, ReferenceEncoder.Packed, made => Packed.Encode(made), bytes => Packed.Decode<T>(bytes));

    private static void Agrees<T>(T value, Func<Reflected, object?, byte[]> reference, Func<T, byte[]> encode, Func<byte[], T> decode)
    {
        byte[] expected = reference(new Reflected(typeof(T)), value);
        Assert.Equal(expected, encode(value));
        Assert.Equal(expected, reference(new Reflected(typeof(T)), decode(expected)));
    }
}
