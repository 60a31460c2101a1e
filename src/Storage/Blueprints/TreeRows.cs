namespace FuelCodegen.Storage;

[PostcardSerializable]
internal readonly partial record struct SparseNodeRow(uint Height, byte Kind, Bytes32 First, Bytes32 Second);

[PostcardSerializable]
internal abstract partial record SparseRootRow(Bytes32 Root)
{
    [Variant(0)]
    public sealed partial record V1(Bytes32 Root) : SparseRootRow(Root);
}

[PostcardSerializable]
internal readonly partial record struct BinaryNodeRow(ulong Position, Bytes32 Hash);

[PostcardSerializable]
internal abstract partial record BinaryRootRow(Bytes32 Root, ulong Count)
{
    [Variant(0)]
    public sealed partial record V1(Bytes32 Root, ulong Count) : BinaryRootRow(Root, Count);
}
