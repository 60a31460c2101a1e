using System.Runtime.CompilerServices;
using VerifyTests;
using VerifyXunit;

namespace FuelCodegen.Generator.Tests;

/// <summary>The generated text itself, for people to read. Each case is compiled too.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Fact]
    public Task Union() => Snapshot("""
        [FixedBytes(32)] public readonly partial struct Address;

        [CanonicalSerializable(FieldTraits = true)]
        public abstract partial record Output
        {
            [Variant(0)] public sealed partial record Coin(Address To, ulong Amount) : Output;
            [Variant(2)] public sealed partial record Change(Address To, [Malleable] ulong Amount, byte[] Memo) : Output;
        }
        """);

    [Fact]
    public Task Recursive() => Snapshot("""
        public enum Level : byte { Low, High, Top = 9 }

        [CanonicalSerializable(Prefix = 7)]
        public partial record Node(string Name, Node? Next, Level Level, System.Collections.Generic.List<Node> Children)
        {
            [WireInvariant]
            private static string? IsNamed(string name) => name.Length == 0 ? "it has no name" : null;
        }
        """);

    [Fact]
    public Task Generic() => Snapshot("""
        [CanonicalSerializable]
        public readonly partial record struct Pair<T>(T Item, [WireLength(2)] ulong[] Weights) where T : ICanonical<T>;
        """);

    [Fact]
    public Task Sequential() => Snapshot("""
        [PackedSerializable, PostcardSerializable]
        public sealed partial record Frame([PackedAs("uint24")] uint Kind, byte[] Body, ushort Check);
        """);

    private static Task Snapshot(string declarations) =>
        Verifier.Verify(Build.Of($"using FuelCodegen;\nnamespace Demo;\n{declarations}").Clean().Driver).UseDirectory("Snapshots");
}
