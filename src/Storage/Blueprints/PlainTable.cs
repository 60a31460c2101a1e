using System.ComponentModel;

namespace FuelCodegen.Storage;

/// <summary>A table with the Plain blueprint, which only encodes and stores.</summary>
public sealed class PlainTable<TKey, TValue> : Table<TKey, TValue>
{
    /// <summary>Defines a Plain table.</summary>
    [EditorBrowsable(EditorBrowsableState.Advanced)]
    public PlainTable(string name, uint column, IRowCodec<TKey> key, IRowCodec<TValue> value, string layout)
        : base(name, column, key, value, layout, [])
    {
    }
}
