using CsCheck;

namespace FuelCodegen.Runtime.Tests.Layouts;

internal static class Seeded
{
    /// <summary>The same values on every run. CsCheck's own seed fixes only the first.</summary>
    public static IEnumerable<T> Values<T>(this Gen<T> gen, int count)
    {
        var random = new PCG(1, 5);
        return Enumerable.Range(0, count).Select(_ => gen.Generate(random, null, out var _));
    }

    /// <summary>Encodings with a byte changed, put in or taken out, or with their end cut off.</summary>
    public static Gen<byte[]> Damaged(this Gen<byte[]> encodings) =>
        from bytes in encodings
        from at in Gen.Int[0, bytes.Length - 1]
        from other in Gen.OneOf(Gen.Byte, Among<byte>(0, 1, 2, 0x7f, 0x80, 0xff))
        from damaged in Among<byte[]>(
            [.. bytes[..at], other, .. bytes[(at + 1)..]],
            [.. bytes[..at], other, .. bytes[at..]],
            [.. bytes[..at], (byte)(bytes[at] | 0x80), 0, .. bytes[(at + 1)..]],
            [.. bytes[..at], .. bytes[(at + 1)..]],
            bytes[..at])
        select damaged;

    private static Gen<T> Among<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);
}
