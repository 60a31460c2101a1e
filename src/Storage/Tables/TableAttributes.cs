namespace FuelCodegen.Storage;

/// <summary>
/// Declares a table on a partial class. The class gets a static <c>Table</c> for the <see cref="Schema"/>, and every store and transaction
/// gets a property of the class's name. The blueprint is Plain, unless <see cref="SparseAttribute"/> or <see cref="MerklizedAttribute"/> is added.
/// </summary>
/// <typeparam name="TKey">The type of the keys.</typeparam>
/// <typeparam name="TValue">The type of the values.</typeparam>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class TableAttribute<TKey, TValue> : Attribute
{
    /// <summary>A table with built-in codecs.</summary>
    public TableAttribute(uint column, TableCodec key, TableCodec value) => (Column, Key, Value) = (column, key, value);

    /// <summary>A table whose keys have an <see cref="IRowCodec{T}"/> of your own.</summary>
    public TableAttribute(uint column, Type key, TableCodec value) => (Column, Key, Value) = (column, key, value);

    /// <summary>A table whose values have an <see cref="IRowCodec{T}"/> of your own.</summary>
    public TableAttribute(uint column, TableCodec key, Type value) => (Column, Key, Value) = (column, key, value);

    /// <summary>A table whose keys and values each have an <see cref="IRowCodec{T}"/> of your own.</summary>
    public TableAttribute(uint column, Type key, Type value) => (Column, Key, Value) = (column, key, value);

    /// <summary>The column of the rows, from 1 to 2^30 - 2.</summary>
    public uint Column { get; }

    /// <summary>The keys' codec: a <see cref="TableCodec"/> or a type.</summary>
    public object Key { get; }

    /// <summary>The values' codec: a <see cref="TableCodec"/> or a type.</summary>
    public object Value { get; }

    /// <summary>Makes the key that a commit inserts here the database's height. The key must be a Primitive of at most 64 bits.</summary>
    public bool DefinesHeight { get; set; }

    /// <summary>The table's older version, which may use the same columns. The class gets a <c>Migration</c> method that leads from it.</summary>
    public Type? Replaces { get; set; }

    /// <summary>
    /// Names the database that the table belongs to, where a program has several: tables of different databases may use the same column.
    /// </summary>
    public string? Database { get; set; }
}

/// <summary>Gives a table a sparse Merkle tree over its rows, or one for each primary key.</summary>
/// <param name="nodes">The column of the trees' nodes.</param>
/// <param name="metadata">The column of the trees' roots.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SparseAttribute(uint nodes, uint metadata) : Attribute
{
    /// <summary>The column of the trees' nodes.</summary>
    public uint Nodes { get; } = nodes;

    /// <summary>The column of the trees' roots.</summary>
    public uint Metadata { get; } = metadata;

    /// <summary>The member of the key that says which tree a row is in. Without it, the table has one tree.</summary>
    public string? PrimaryKey { get; set; }
}

/// <summary>Makes a table append-only, with a binary Merkle tree over its rows in the order of their insertion.</summary>
/// <param name="nodes">The column of the tree's nodes.</param>
/// <param name="metadata">The column of the root after each row.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MerklizedAttribute(uint nodes, uint metadata) : Attribute
{
    /// <summary>The column of the tree's nodes.</summary>
    public uint Nodes { get; } = nodes;

    /// <summary>The column of the root after each row.</summary>
    public uint Metadata { get; } = metadata;

    /// <summary>The member of the value that is a row's leaf, such as a block's id. Without it, the leaf is the encoded value.</summary>
    public string? Leaf { get; set; }
}
