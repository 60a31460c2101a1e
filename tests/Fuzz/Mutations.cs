namespace FuelCodegen.Fuzz;

/// <summary>A short, seeded run with no instrumentation, which gives the same inputs every time.</summary>
internal static class Mutations
{
    public static void Run(Target target, int count)
    {
        var random = new Random(9889);
        byte[][] seeds = [.. target.Seeds()];
        for (int i = 0; i < count; i++)
        {
            byte[] input = seeds[i % seeds.Length];
            for (int edits = i < seeds.Length ? 0 : random.Next(1, 4); edits > 0 && input.Length > 0; edits--)
            {
                input = Mutate(input, random);
            }

            try
            {
                target.Run(input);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"{target.Name} fails on {Convert.ToHexStringLower(input)}", failure);
            }
        }
    }

    private static byte[] Mutate(byte[] input, Random random)
    {
        int at = random.Next(input.Length), end = Math.Min(input.Length, at + random.Next(1, 17));
        return random.Next(8) switch
        {
            0 => input[..at],
            1 => [.. input[..at], .. input[end..]],
            2 => [.. input[..end], .. input[at..]],
            3 => [.. input[..at], input[random.Next(input.Length)], .. input[(at + 1)..]],
            4 => [.. input[..at], (byte)random.Next(4), .. input[(at + 1)..]],
            _ => [.. input[..at], (byte)random.Next(256), .. input[(at + 1)..]],
        };
    }
}
