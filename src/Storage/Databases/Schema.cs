using System.Collections.Frozen;

namespace FuelCodegen.Storage;

/// <summary>The tables of one database.</summary>
public sealed class Schema
{
    private readonly FrozenDictionary<uint, Table> _owners;

    /// <summary>Lists the tables, such as <c>new Schema(Coins.Table, Blocks.Table)</c>.</summary>
    /// <exception cref="ArgumentException">Two tables share a column, or more than one defines the height.</exception>
    public Schema(params IEnumerable<Table> tables)
    {
        ArgumentNullException.ThrowIfNull(tables);
        Tables = [.. tables.Distinct()];
        var owners = new Dictionary<uint, Table>();
        foreach (var table in Tables)
        {
            ArgumentNullException.ThrowIfNull(table, nameof(tables));
            foreach (uint column in table.Columns.Where(column => !owners.TryAdd(column, table)))
            {
                throw new ArgumentException($"The tables {owners[column]} and {table} both use column {column}.", nameof(tables));
            }

            if (table.DefinesHeight)
            {
                HeightTable = HeightTable is null
                    ? table
                    : throw new ArgumentException($"The tables {HeightTable} and {table} both define the height.", nameof(tables));
            }
        }

        _owners = owners.ToFrozenDictionary();
    }

    /// <summary>The tables.</summary>
    public IReadOnlyList<Table> Tables { get; }

    internal Table? HeightTable { get; }

    internal Table? OwnerOf(uint column) => _owners.GetValueOrDefault(column);

    internal void Require(Table table)
    {
        if (OwnerOf(table.Column) is var owner && owner != table)
        {
            throw new StorageException(
                StorageErrorKind.UnknownTable,
                $"The table {table} is not in the database's schema" + (owner is null ? "." : $", where column {table.Column} belongs to {owner}."));
        }
    }
}
