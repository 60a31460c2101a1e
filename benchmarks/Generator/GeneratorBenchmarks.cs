extern alias TheirGenerator;

using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using FuelCodegen.Generator;
using Microsoft.CodeAnalysis;
using TheirGenerator::MemoryPack.Generator;

namespace FuelCodegen.Benchmarks.Generator;

/// <summary>The generator's own time on 1,000 marked types, beside MemoryPack's on the same declarations.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[CategoriesColumn]
[WarmupCount(60)] // The JIT takes this long to optimise Roslyn.
[ProcessCount(3)]
public class GeneratorBenchmarks
{
    private const int Types = 1000;
    private const int HeldByNone = 509;
    private const int HeldByNine = 500;
    private const string Cold = "Cold";
    private const string EditOwnFile = "Edit, a file for each type";
    private const string EditSharedFile = "Edit, 100 types in each file";

    private readonly Declarations _tenth = Ours(Types / 10, typesPerFile: 1);
    private readonly Declarations _ours = Ours(Types, typesPerFile: 1);
    private readonly Declarations _theirs = Theirs(typesPerFile: 1);
    private readonly Declarations _oursShared = Ours(Types, typesPerFile: 100);
    private readonly Declarations _theirsShared = Theirs(typesPerFile: 100);

    [GlobalSetup(Targets = [nameof(Edit), nameof(EditTypeThatNineHold)])]
    public void Open() => Expect(_ours.Count(HeldByNine), regenerated: 1);

    [GlobalSetup(Target = nameof(EditShared))]
    public void OpenShared() => Expect(_oursShared.Count(HeldByNine), regenerated: 1);

    [GlobalSetup(Target = nameof(MemoryPackEdit))]
    public void OpenMemoryPack() => Expect(_theirs.Count(HeldByNine), regenerated: 1);

    [GlobalSetup(Target = nameof(MemoryPackEditShared))]
    public void OpenMemoryPackShared() => Expect(_theirsShared.Count(HeldByNine), regenerated: 100);

    [Benchmark(Baseline = true), BenchmarkCategory(Cold)]
    public GeneratorDriver Cold100() => _tenth.RunCold();

    [Benchmark, BenchmarkCategory(Cold)]
    public GeneratorDriver Cold1000() => _ours.RunCold();

    [Benchmark, BenchmarkCategory(Cold)]
    public GeneratorDriver MemoryPackCold1000() => _theirs.RunCold();

    [Benchmark(Baseline = true), BenchmarkCategory(EditOwnFile)]
    public GeneratorDriver MemoryPackEdit() => _theirs.RunAfterEdit(HeldByNone);

    [Benchmark, BenchmarkCategory(EditOwnFile)]
    public GeneratorDriver Edit() => _ours.RunAfterEdit(HeldByNone);

    [Benchmark, BenchmarkCategory(EditOwnFile)]
    public GeneratorDriver EditTypeThatNineHold() => _ours.RunAfterEdit(HeldByNine);

    [Benchmark(Baseline = true), BenchmarkCategory(EditSharedFile)]
    public GeneratorDriver MemoryPackEditShared() => _theirsShared.RunAfterEdit(HeldByNone);

    [Benchmark, BenchmarkCategory(EditSharedFile)]
    public GeneratorDriver EditShared() => _oursShared.RunAfterEdit(HeldByNone);

    private static void Expect((int Files, int Regenerated) count, int regenerated)
    {
        if (count != (Types, regenerated))
        {
            throw new InvalidOperationException(
                $"An edit to one of {Types} types regenerated {count.Regenerated} of {count.Files} files, not {regenerated}.");
        }
    }

    private static Declarations Ours(int types, int typesPerFile) =>
        new(new WireGenerator(), "FuelCodegen.CanonicalSerializable", types, typesPerFile);

    private static Declarations Theirs(int typesPerFile) =>
        new(new MemoryPackGenerator(), "MemoryPack.MemoryPackable", Types, typesPerFile);
}
