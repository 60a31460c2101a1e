using System.Runtime.CompilerServices;
using FuelCodegen.Benchmarks.Generator;
using FuelCodegen.Generator;

namespace FuelCodegen.Rounds;

/// <summary>The generator's own time on 1,000 marked types: an edit to one of them, against a build from nothing.</summary>
internal static class GeneratorSuite
{
    private const int Types = 1000;
    private const int HeldByNine = 500;

    [ModuleInitializer]
    internal static void Register()
    {
        Races.Add("generator/a-file-each", race => SetUp(race, typesPerFile: 1));
        Races.Add("generator/100-a-file", race => SetUp(race, typesPerFile: 100));
    }

    private static void SetUp(Race race, int typesPerFile)
    {
        var project = new Declarations(new WireGenerator(), "FuelCodegen.CanonicalSerializable", Types, typesPerFile);
        Race.Require(project.Count(HeldByNine) == (Types, 1), "an edit rewrites one file");
        race.Add("cold", () => project.RunCold());
        race.Add("edit", () => project.RunAfterEdit(HeldByNine));
        race.AtMost("edit", 0.35, "cold");
    }
}
