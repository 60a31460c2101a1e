using FuelCodegen.Analyzers.Lock;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Tests.Analyzers;

/// <summary>An editor runs the generator and the analyzers on each keystroke. An exception there switches them off.</summary>
public class BrokenSourceTests
{
    private static readonly string[] Sources =
    [
        """
        [FixedBytes(20)] partial struct Id;
        enum E : byte { A, B = A + 1 }
        [CanonicalSerializable(Prefix = 1, FieldTraits = true)] abstract partial record U(Id Id)
        { [Variant(0)] public partial record V(Id Id, [WireOffset(40)] E? E, [Malleable, WireLength(2)] U[] Next) : U(Id); }
        """,
        """
        [CanonicalSerializable] partial class G<T>(T a) where T : ICanonical<T>
        { uint _b; public T A { get; } = a; public uint B { get => _b; set => _b = value; }
        [WireInvariant] static string? I(T a) => null; }
        """,
        """
        [CanonicalSerializable] partial record R([WireCodec(typeof(C))] Guid A);
        class C : ICanonical<Guid> { public static int StaticSize => 8;
        public static void EncodeStatic(in Guid v, ref CanonicalWriter w) { var b = new byte[4]; w.WriteRaw(b[..2]); } }
        """,
    ];

    public static TheoryData<int> Samples => [.. Enumerable.Range(0, Sources.Length)];

    [Theory]
    [MemberData(nameof(Samples))]
    public void No_prefix_of_a_file_makes_anything_throw(int sample) =>
        Survive(Sources[sample], Enumerable.Range(0, Sources[sample].Length).Select(length => Sources[sample][..length]));

    [Theory]
    [MemberData(nameof(Samples))]
    public void No_missing_token_makes_anything_throw(int sample) =>
        Survive(Sources[sample], SyntaxFactory.ParseTokens(Sources[sample]).Select(token => Sources[sample].Remove(token.SpanStart, token.Span.Length)));

    [Fact]
    public void No_prefix_of_a_lock_makes_the_comparison_throw()
    {
        var compilation = Build.Compile(LockTests.Source, Marked.Usings);

        var files = Enumerable.Range(0, LockTests.Stored.Length).Select(length => LockFile.Parse(SourceText.From(LockTests.Stored[..length]))).Where(file => file.Fault is null);

        Assert.All(files, file => Assert.EndsWith(LockTests.Stored, new LockComparison(file, compilation, default).Accept(_ => true).Render("\n")));
    }

    private static void Survive(string whole, IEnumerable<string> variations)
    {
        var original = Build.Compile(whole, Marked.Usings);
        var driver = Build.NewDriver(original);
        string locked = new LockComparison(LockFile.Parse(SourceText.From("")), original, default).Accept(_ => true).Render("\n");
        foreach (var (index, source) in variations.Index())
        {
            var input = original.ReplaceSyntaxTree(original.SyntaxTrees[0], CSharpSyntaxTree.ParseText(source, Build.ParseOptions, "File0.cs"));
            driver.RunGeneratorsAndUpdateCompilation(input, out var output, out var failures);

            // Binding the generated code takes most of the time, so only some runs include it.
            var crashes = failures.Concat(Analysis.Run(index % 25 == 0 ? output : input, locked).Where(diagnostic => diagnostic.Id == "AD0001")).ToList();
            Assert.True(crashes.Count == 0, $"{source}\n{crashes.FirstOrDefault()?.Descriptor.Description}");
        }
    }
}
