using FuelCodegen.Rounds.Rows;

namespace FuelCodegen.Rounds;

/// <summary>Seeded data.</summary>
internal static class Sample
{
    public static T[] Many<T>(int count, Func<Random, T> next)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => next(random))];
    }

    /// <summary>Every width is as likely as any other, so a varint's length cannot be foreseen.</summary>
    public static ulong Number(Random random) => (ulong)random.NextInt64() >> random.Next(63);

    public static string Name(Random random) => random.GetString("abcdefghijklmnopqrstuvwxyz", random.Next(2, 25));

    public static Bytes32 Hash(Random random)
    {
        Span<byte> bytes = stackalloc byte[32];
        random.NextBytes(bytes);
        return new(bytes);
    }

    public static Point Point(Random random) => new(Number(random), Number(random), Number(random));

    public static ulong? Optional(Random random) => random.Next(2) == 0 ? null : Number(random);

    public static ulong[] FewNumbers(Random random) => [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => Number(random))];

    public static Order Order(Random random) =>
        new(Number(random), Name(random), random.Next(2) == 0, Optional(random), FewNumbers(random));
}
