using System.Reflection;
using FuelCodegen.Runtime.Tests;

namespace FuelCodegen.Generator.Tests;

/// <summary>Checks compiled declarations that follow one convention: a class with a static <c>Sample()</c> and the constant <c>Hex</c> of its bytes.</summary>
internal static class Samples
{
    private const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    public static void Check(Assembly assembly)
    {
        var cases = assembly.GetTypes().Where(type => type.GetMethod("Sample", Static) is not null).ToList();
        Assert.NotEmpty(cases);
        foreach (var type in cases)
        {
            var sample = type.GetMethod("Sample", Static)!;
            typeof(Samples).GetMethod(nameof(CheckValue), Static)!.MakeGenericMethod(sample.ReturnType)
                .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [sample.Invoke(null, null), type.GetField("Hex", Static)!.GetValue(null)], null);
        }
    }

    private static void CheckValue<T>(T value, string hex)
        where T : ICanonical<T>
    {
        byte[] bytes = Canonical.Encode(value);
        Assert.Equal(Convert.ToHexStringLower(Hex.Words(hex)), Convert.ToHexStringLower(bytes));

        T decoded = Canonical.Decode<T>(bytes);
        Assert.Equal(bytes, Canonical.Encode(decoded));
        Assert.Equal(bytes.Length, Canonical.Walk(value).Fields.Sum(field => field.Length));
        if (typeof(T).GetMethod("<Clone>$") is not null)
        {
            Assert.True(value.Equals(decoded), $"The decoded record differs from {value}.");
            Assert.Equal(value.GetHashCode(), decoded.GetHashCode());
        }
    }
}
