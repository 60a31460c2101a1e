using System.Data;
using Dapper;
using FuelCodegen;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Shop;

public sealed class BytesConverter<T>() : ValueConverter<T, byte[]>(id => ToBytes(id), bytes => FromBytes(bytes))
    where T : unmanaged, IFixedBytes<T>
{
    private static byte[] ToBytes(T id) => FixedBytes.AsSpan(id).ToArray();

    private static T FromBytes(byte[] bytes) => FixedBytes.From<T>(bytes);
}

public sealed class BytesHandler<T> : SqlMapper.TypeHandler<T>
    where T : unmanaged, IFixedBytes<T>
{
    public override void SetValue(IDbDataParameter parameter, T id) => parameter.Value = FixedBytes.AsSpan(id).ToArray();

    public override T Parse(object value) => FixedBytes.From<T>((byte[])value);
}

public sealed class Row
{
    public OrderId Id { get; set; }
}

public sealed class ShopContext(SqliteConnection connection) : DbContext
{
    public DbSet<Row> Rows => Set<Row>();

    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite(connection);

    protected override void ConfigureConventions(ModelConfigurationBuilder conventions) =>
        conventions.Properties<OrderId>().HaveConversion<BytesConverter<OrderId>>();
}

public static class Databases
{
    public static OrderId ThroughEntityFramework(OrderId id)
    {
        using var connection = Open();
        using var shop = new ShopContext(connection);
        shop.Database.EnsureCreated();
        shop.Add(new Row { Id = id });
        shop.SaveChanges();
        return shop.Rows.AsNoTracking().Single(row => row.Id == id).Id;
    }

    public static string ThroughDapper(OrderId id)
    {
        using var connection = Open();
        var unhandled = connection.QuerySingle<OrderId>("select x'0102030405060708' as Unhandled");
        SqlMapper.AddTypeHandler(new BytesHandler<OrderId>());
        return $"{unhandled} {connection.QuerySingle<OrderId>("select @id", new { id })}";
    }

    private static SqliteConnection Open()
    {
        var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        return connection;
    }
}
