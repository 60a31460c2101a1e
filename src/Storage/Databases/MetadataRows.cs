using System.Collections.Immutable;

namespace FuelCodegen.Storage;

[PostcardSerializable]
internal sealed partial record FormatRow(uint Version);

[PostcardSerializable]
internal abstract partial record HeightRow
{
    /// <summary>A node lists its off-chain indexes last. There are none here.</summary>
    [Variant(1)]
    public sealed partial record V2(uint Version, ulong Height, ImmutableArray<uint> IndexKinds) : HeightRow;
}

[PostcardSerializable]
internal sealed partial record HistoryRow(ulong Start);

/// <summary>What a database remembers of a table.</summary>
[PostcardSerializable]
internal sealed partial record TableRecord(string Name, string Layout, uint Column, ImmutableArray<uint> TreeColumns)
{
    public IEnumerable<uint> Columns => TreeColumns.Prepend(Column);

    /// <summary>Whether the rows read the same under both. A table's name is no part of that.</summary>
    public bool Matches(TableRecord other) => Layout == other.Layout && Columns.SequenceEqual(other.Columns);

    /// <summary>Whether the name is the same as well.</summary>
    public bool IsSameTable(TableRecord other) => Name == other.Name && Matches(other);

    public override string ToString() => $"{Name} (column {Column})";
}
