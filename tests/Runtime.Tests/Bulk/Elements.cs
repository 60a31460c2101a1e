using System.Runtime.InteropServices;

namespace FuelCodegen.Runtime.Tests.Bulk;

public enum Tiny : byte { A, B, C = 200 }

public enum Dense : ushort { A, B, C }

public enum Signed { Least = int.MinValue, Minus = -1, Zero, Far = 70_000 }

[Flags]
public enum Options : ulong { None = 0, One = 1, Top = 1UL << 63 }

[FixedBytes(5), WirePadded]
public readonly partial struct Five;

[FixedBytes(20), WirePadded]
public readonly partial struct Twenty;

[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct Words(ulong A, long B, ulong C);

// Five words and six: the pattern of numbers and plain bytes does not line up with any vector.
[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct Tagged(ulong Number, Bytes32 Hash);

[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct Framed(long Before, Bytes32 Hash, ulong After);

[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct Narrow(uint A, bool B, short C, Tiny D, Five E);

[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct Wide(UInt128 A, ulong B, ulong C);

// Each of the next four is whole words in memory, and must still not be copied as it lies.
[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct Ordered(ulong Low, ulong High)
{
    [WireInvariant]
    private static string? IsOrdered(ulong low, ulong high) => low <= high ? null : "Low is above High";
}

[CanonicalSerializable(Prefix = 7), PostcardSerializable]
public readonly partial record struct Prefixed(ulong A, [WireIgnore] ulong Cache);

[CanonicalSerializable, PostcardSerializable]
public readonly partial record struct Redeclared(ulong First, ulong Second)
{
    public ulong First { get; init; } = First;
}

#pragma warning disable FUEL036 // The order in memory is what is being tested.
[CanonicalSerializable, PostcardSerializable, StructLayout(LayoutKind.Explicit)]
public partial struct Swapped
{
    [FieldOffset(8)] public ulong First;
    [FieldOffset(0)] public ulong Second;
}
#pragma warning restore FUEL036

[CanonicalSerializable, PostcardSerializable]
public sealed partial record Quote(ulong Price, uint Volume, bool IsFirm);

[CanonicalSerializable, PostcardSerializable]
public sealed partial record Line(string Name, ushort? Size, uint[] Parts);
