using System.Collections.Immutable;
using MemoryPack;

namespace FuelCodegen.Rounds.Matrix;

internal static partial class Bytes
{
    [CanonicalSerializable, PostcardSerializable, PackedSerializable, MemoryPackable]
    internal sealed partial record InArray(byte[] Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InList(List<byte> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<byte> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<byte> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<byte> Items);
}

internal static partial class Bools
{
    [CanonicalSerializable, PostcardSerializable, PackedSerializable, MemoryPackable]
    internal sealed partial record InArray(bool[] Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InList(List<bool> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<bool> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<bool> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<bool> Items);
}

internal static partial class UInts
{
    [CanonicalSerializable, PostcardSerializable, PackedSerializable, MemoryPackable]
    internal sealed partial record InArray(uint[] Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InList(List<uint> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<uint> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<uint> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<uint> Items);
}

internal static partial class Ints
{
    [CanonicalSerializable, PostcardSerializable, PackedSerializable, MemoryPackable]
    internal sealed partial record InArray(int[] Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InList(List<int> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<int> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<int> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<int> Items);
}

internal static partial class ULongs
{
    [CanonicalSerializable, PostcardSerializable, PackedSerializable, MemoryPackable]
    internal sealed partial record InArray(ulong[] Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InList(List<ulong> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<ulong> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<ulong> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<ulong> Items);
}

internal static partial class Wides
{
    [CanonicalSerializable, PostcardSerializable, PackedSerializable, MemoryPackable]
    internal sealed partial record InArray(UInt128[] Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InList(List<UInt128> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<UInt128> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<UInt128> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<UInt128> Items);
}

internal static partial class Enums
{
    [CanonicalSerializable, PostcardSerializable, PackedSerializable, MemoryPackable]
    internal sealed partial record InArray(Side[] Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InList(List<Side> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<Side> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<Side> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<Side> Items);
}

internal static partial class Hashes
{
    [CanonicalSerializable, PostcardSerializable, PackedSerializable, MemoryPackable]
    internal sealed partial record InArray(Bytes32[] Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InList(List<Bytes32> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InReadOnlyList(IReadOnlyList<Bytes32> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InImmutableArray(ImmutableArray<Bytes32> Items);

    [CanonicalSerializable, PostcardSerializable, PackedSerializable]
    internal sealed partial record InMemory(ReadOnlyMemory<Bytes32> Items);
}
