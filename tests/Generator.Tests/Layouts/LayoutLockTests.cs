using FuelCodegen.Analyzers.Lock;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace FuelCodegen.Generator.Tests.Layouts;

public class LayoutLockTests
{
    private const string Source = """
        using System.Collections.Generic; using FuelCodegen;
        [FixedBytes(20)] partial struct Evm;
        enum Side : byte { Buy }
        [PackedSerializable] partial record Order([PackedAs("uint24")] uint Fee, [PackedAs("uint8")] Side Side, [PackedAs("address[]")] Evm[] Path, bool Last);
        [PostcardSerializable] abstract partial record Row { [Variant(0)] public partial record V1(float Rate, Dictionary<char, ulong> Totals) : Row; }
        """;

    private const string Locked = """
        format 1

        fixed Evm
          (type): bytes20

        packed Order
             0     3  Fee: uint24
             3     1  Side: Side, uint8
             4     ?  Path: list<Evm>, address[]
             ?     1  Last: bool

        postcard Row
          (union): tagged
          Row.V1: tag 0

        postcard Row.V1
          (variant of): Row
          Rate: f32
          Totals: map<char, u64>

        enum Side
          (type): u8
          Buy: 0
        """;

    [Theory]
    [InlineData("uint24", "int24", "packed layout of 'Order' changed at 'Fee'")]
    [InlineData("\"uint8\"", "\"uint16\"", "packed layout of 'Order' changed at 'Side'")]
    [InlineData("address[]", "bytes20[]", "packed layout of 'Order' changed at 'Path'")]
    [InlineData("Variant(0)", "Variant(1)", "postcard layout of 'Row' changed at 'Row.V1'")]
    [InlineData("float", "double", "postcard layout of 'Row.V1' changed at 'Rate'")]
    [InlineData("ulong", "long", "postcard layout of 'Row.V1' changed at 'Totals'")]
    public async Task A_change_of_bytes_is_one_error(string before, string after, string message)
    {
        var found = Assert.Single(await Check(Source.Replace(before, after)));

        Assert.Equal("FUEL050", found.Id);
        Assert.Contains(message, found.GetMessage(null));
    }

    [Fact]
    public async Task Other_CSharp_types_with_the_same_bytes_are_no_change() =>
        Assert.Empty(await Check(Source.Replace("uint Fee", "ulong Fee").Replace("Evm[]", "List<Evm>").Replace("Dictionary<char", "SortedDictionary<System.Text.Rune")));

    private static async Task<IEnumerable<Diagnostic>> Check(string source) =>
        await Build.Of(source).Output.WithAnalyzers([new LockAnalyzer()], new AnalyzerOptions([new LockText()])).GetAnalyzerDiagnosticsAsync();

    private sealed class LockText : AdditionalText
    {
        public override string Path => "WireLayouts.txt";

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(Locked);
    }
}
