using System.Collections.Immutable;
using System.Numerics;
using System.Text;

// Types with every kind of member. This namespace is instrumented along with the libraries; the harness is not.
namespace FuelCodegen.Fuzz.Specimens;

internal enum Level : ushort { Low, High = 300 }

[FixedBytes(5), WirePadded]
internal readonly partial struct Five;

[CanonicalSerializable, PostcardSerializable]
internal sealed partial record Nothing;

[CanonicalSerializable, PostcardSerializable]
internal sealed partial record Tree(List<Tree> Children);

[CanonicalSerializable, PostcardSerializable]
internal sealed partial record Empties(Nothing[][] Lists);

[CanonicalSerializable, PostcardSerializable]
internal abstract partial record Term
{
    [Variant(0)] internal sealed partial record Unit : Term;
    [Variant(1)] internal sealed partial record Word(string Text, Five Mark) : Term;
    [Variant(200)] internal sealed partial record Pair(Term Left, Term? Right) : Term;
}

[CanonicalSerializable(Prefix = 7), PostcardSerializable]
internal sealed partial record Mixed(
    bool Flag, short Small, Int128 Wide, Level Level, uint? Maybe, Term Term, ImmutableArray<string?> Notes,
    [WireLength(2)] Term[] Two, [WireLength(3), WirePadded] byte[] Three, Tree Tree, Empties Empties, ReadOnlyMemory<byte> Tail);

[PostcardSerializable]
internal sealed partial record Stored(Mixed Mixed, double Ratio, Rune Letter, Dictionary<int, string> ByNumber, SortedDictionary<string, Term> ByName);

[PackedSerializable]
internal abstract partial record Body
{
    [Variant(0)] internal sealed partial record Text(string Value, bool IsUrgent) : Body;
    [Variant(1)] internal sealed partial record Amounts([PackedAs("int96[]")] Int128[] Values) : Body;
}

[PackedSerializable]
internal sealed partial record Order([PackedAs("uint24")] uint Fee, Level Level, Body Body, [PackedAs("int256")] BigInteger Total, [WireLength(2)] Five[] Marks);
