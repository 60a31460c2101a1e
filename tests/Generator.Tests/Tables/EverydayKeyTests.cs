namespace FuelCodegen.Generator.Tests.Tables;

public class EverydayKeyTests
{
    [Fact]
    public void A_key_whose_rows_will_not_iterate_in_order_is_a_warning() => TableBuild.Announced("""
        [PackedSerializable] public partial record struct Priced(Bytes32 Id, decimal Price);

        [Table<Guid, decimal>(1, TableCodec.Packed, TableCodec.Postcard)] public partial class ById;
        [Table<DateOnly, HashSet<Guid>>(2, TableCodec.Packed, TableCodec.Canonical)] public partial class ByDay;
        [Table<DateTime, (int, string)>(3, TableCodec.Canonical, TableCodec.Packed)] public partial class ByTime;
        [Table<(uint, TimeOnly), Dictionary<string, float>>(4, TableCodec.Packed, TableCodec.Postcard)] public partial class ByPair;
        [Table<Guid, uint>(5, TableCodec.Postcard, Primitive)] public partial class ByPostcardId;

        [Table<decimal, uint>(10, TableCodec.Packed, Primitive)] public partial class ByPrice; // FUEL105 has decimal in its keys
        [Table<TimeSpan, uint>(11, TableCodec.Packed, Primitive)] public partial class BySpan; // FUEL105 System.TimeSpan
        [Table<double, uint>(12, TableCodec.Canonical, Primitive)] public partial class ByRatio; // FUEL105 has double in its keys
        [Table<(uint, int), uint>(13, TableCodec.Packed, Primitive)] public partial class BySigned; // FUEL105 (uint, int)
        [Table<Priced, uint>(14, TableCodec.Packed, Primitive)] public partial class ByPriced; // FUEL105 has decimal in its keys
        [Table<DateOnly, uint>(15, TableCodec.Postcard, Primitive)] public partial class ByVarint; // FUEL105 varint
        [Table<System.Numerics.BigInteger, uint>(16, TableCodec.Canonical, Primitive)] public partial class ByBig; // FUEL105 BigInteger
        """);

    [Fact]
    public void Keys_and_values_of_everyday_types_are_stored_and_dates_come_back_in_order()
    {
        var program = TableBuild.Of("""
            using System.Linq;

            [Table<(DateTime, Guid), Dictionary<string, decimal>>(1, TableCodec.Packed, TableCodec.Postcard)]
            public static partial class Sales;

            public static class Program
            {
                public static string Run()
                {
                    using var database = Database.InMemory(new Schema(Sales.Table));
                    using (var transaction = database.BeginTransaction())
                    {
                        foreach (int year in new[] { 9999, 1, 2024, 256 })
                        {
                            transaction.Sales.Insert((new DateTime(year, 1, 1), Guid.AllBitsSet), new() { ["net"] = year / 2m });
                        }

                        transaction.Commit();
                    }

                    return string.Join(' ', database.Sales.Rows.Select(row => $"{row.Key.Item1.Year}:{(int)(row.Value["net"] * 10)}"));
                }
            }
            """).Clean().Load();

        Assert.Equal("1:5 256:1280 2024:10120 9999:49995", program.GetType("Program")!.GetMethod("Run")!.Invoke(null, null));
    }
}
