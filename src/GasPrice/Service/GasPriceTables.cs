using FuelCodegen.Storage;

namespace FuelCodegen.GasPrice;

/// <summary>The tables of the service's database, whose columns and rows are those of a node's.</summary>
public static class GasPriceTables
{
    internal const string Database = "gas_price";

    /// <summary>Opens the database while the service is stopped: to import a node's rows, say.</summary>
    public static Schema Schema { get; } = new(StateTable.Table, UnrecordedTable.Table, RecordedHeightTable.Table);
}

/// <summary>The state after each block. Its layout is the algorithm's own, so that another version needs no other table.</summary>
[Table<uint, byte[]>(1, TableCodec.Primitive, TableCodec.Raw, DefinesHeight = true, Database = GasPriceTables.Database)]
internal static partial class StateTable;

[Table<uint, ulong>(2, TableCodec.Primitive, TableCodec.Postcard, Database = GasPriceTables.Database)]
internal static partial class UnrecordedTable;

[Table<Unit, uint>(3, TableCodec.Raw, TableCodec.Primitive, Database = GasPriceTables.Database)]
internal static partial class RecordedHeightTable;
