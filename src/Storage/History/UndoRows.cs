using System.Collections.Immutable;

namespace FuelCodegen.Storage;

/// <summary>What puts one key back as it was before a block.</summary>
[PostcardSerializable]
internal abstract partial record Undo
{
    public byte[]? OldValue => (this as Insert)?.Value;

    [Variant(0)]
    public sealed partial record Insert(byte[] Value) : Undo;

    [Variant(1)]
    public sealed partial record Remove : Undo;
}

/// <summary>All that undoes one block. In Postcard these lists of pairs are the bytes of a map of maps.</summary>
[PostcardSerializable]
internal sealed partial record UndoRecord(ImmutableArray<ColumnUndos> Columns);

[PostcardSerializable]
internal sealed partial record ColumnUndos(uint Column, ImmutableArray<KeyUndo> Undos);

[PostcardSerializable]
internal sealed partial record KeyUndo(byte[] Key, Undo Undo);
