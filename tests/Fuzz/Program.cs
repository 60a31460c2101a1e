using FuelCodegen.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["check"]:
        HostileInputs.Run();
        foreach (var target in Target.All)
        {
            Mutations.Run(target, count: 2000);
            Console.WriteLine($"{target.Name}: 2000 mutations keep the rules");
        }

        return 0;

    case ["seed", var folder]:
        foreach (var target in Target.All)
        {
            string seeds = Directory.CreateDirectory(Path.Combine(folder, target.Name)).FullName;
            target.Seeds().Index().ToList().ForEach(seed => File.WriteAllBytes(Path.Combine(seeds, $"{seed.Index}"), seed.Item));
        }

        return 0;

    case ["instrument", .. var assemblies]:
        foreach (string assembly in assemblies)
        {
            // Instrumented code cannot run before the fuzzer has started, and the harness does.
            bool isHarness = Path.GetFileName(assembly) == "FuelCodegen.Fuzz.dll";
            string[] specimens = ["FuelCodegen.Fuzz.Specimens.", "FuelCodegen.Contracts.Tests.Market"];
            Fuzzer.Instrument(assembly, type => !isHarness || specimens.Any(prefix => type.StartsWith(prefix, StringComparison.Ordinal)), Options.Value);
        }

        return 0;

    case ["fuzz", var name]:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            Target.All.Single(target => target.Name == name).Run(input.ToArray());
        });
        return 0;

    case ["replay", var name, var file]:
        Target.All.Single(target => target.Name == name).Run(File.ReadAllBytes(file));
        return 0;

    default:
        Console.Error.WriteLine("Usage: check | replay TARGET FILE. For coverage-guided fuzzing, run eng/fuzz.");
        return 2;
}
