using FuelCodegen.Generator.Tests.Analyzers;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tests.Layouts;

/// <summary>The lock spells an everyday type as what it is written as. Users store these words.</summary>
public class EverydayLockTests
{
    private const string Source = """
        using System; using System.Collections.Generic; using System.Collections.Immutable; using FuelCodegen;
        [System.Runtime.CompilerServices.InlineArray(2)] struct Two { private uint _first; }
        [CanonicalSerializable]
        partial record Row(
            Guid Id, DateOnly Day, DateTime At, decimal Price, float Ratio, (uint A, string B) Pair, Two Both,
            IList<bool> Flags, HashSet<ushort> Seats, Dictionary<string, TimeSpan> Waits, System.Numerics.BigInteger Big);
        """;

    private const string Locked = """
        format 1

        fixed FuelCodegen.Conversions.Bytes16
          (type): bytes16

        canonical Row
             0    16  Id: FuelCodegen.Conversions.Bytes16
            16     8  Day: u32
            24    16  At: (i64, u8)
            40    24  Price: (i128, u8)
            64     8  Ratio: u32
            72    16  Pair: (u32, string)
            88    16  Both: array2<u32>
           104     8  Flags: list<bool>
           112     8  Seats: set<u16>
           120     8  Waits: map<string, i64>
           128     8  Big: bytes
        """;

    [Fact]
    public void Other_types_with_the_same_bytes_are_no_change()
    {
        string other = Source.Replace("IList<", "ImmutableList<").Replace("HashSet<", "SortedSet<").Replace("TimeSpan", "long")
            .Replace("(uint A, string B)", "KeyValuePair<uint, string>").Replace("Two Both", "[WireLength(2)] uint[] Both");

        Assert.Empty(Check(Source));
        Assert.Empty(Check(other));
    }

    [Theory]
    [InlineData("DateTime At", "DateTimeOffset At", "At")]
    [InlineData("float", "double", "Ratio")]
    [InlineData("(uint A, string B)", "(string B, uint A)", "Pair")]
    [InlineData("InlineArray(2)", "InlineArray(3)", "Both")]
    [InlineData("HashSet<", "List<", "Seats")]
    public void A_change_of_bytes_is_one_error(string before, string after, string member)
    {
        var found = Assert.Single(Check(Source.Replace(before, after)));

        Assert.Equal("FUEL050", found.Id);
        Assert.Contains($"'{member}'", found.GetMessage(null));
    }

    private static IEnumerable<Diagnostic> Check(string source) =>
        Analysis.Run(Build.Of(source).Output, Locked).Where(found => found.Severity >= DiagnosticSeverity.Warning);
}
