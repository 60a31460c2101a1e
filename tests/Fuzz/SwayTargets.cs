using System.Text;
using FuelCodegen.Contracts.Tests;
using FuelCodegen.Contracts.Tests.Generating;

namespace FuelCodegen.Fuzz;

/// <summary>The Sway decoder, through code that is generated from an ABI, and the reader of ABI files.</summary>
internal static class SwayTargets
{
    public static Target Decoder =>
        new("sway", () => Enumerable.Range(0, 4).Select(seed => Sway.Encode(Specimen.Make(new Random(seed)))), input =>
    {
        bool isValid = Sway.TryDecode(input, out Market.Everything? value, out var error);
        Target.Require(error?.InnerException is null, "nothing is thrown inside");
        Target.Require(!isValid || Sway.Encode(value!).SequenceEqual(input), "what decodes re-encodes to itself");
    });

    public static Target Abi => new("abi", AbiSeeds, input => AbiRules.Check(Encoding.UTF8.GetString(input)));

    private static IEnumerable<byte[]> AbiSeeds() =>
        Directory.GetFiles(AppContext.BaseDirectory, "*-abi.json").Order(StringComparer.Ordinal).Select(File.ReadAllBytes);
}
