using System.Runtime.CompilerServices;
using FuelCodegen.Rounds.Rows;

namespace FuelCodegen.Rounds.Matrix;

/// <summary>Kinds of element, by list types, by layouts. A race is named like <c>matrix/ulong/canonical/encode</c>.</summary>
/// <remarks>Each cell is a declaration of its own, as a user would write it. One generic record would measure something else.</remarks>
internal static class MatrixSuite
{
    [ModuleInitializer]
    internal static void Register()
    {
        new Kind<byte>("byte", random => (byte)random.Next(256))
            .InAll("array", items => new Bytes.InArray(items))
            .InAll("list", items => new Bytes.InList([.. items]))
            .InAll("read-only-list", items => new Bytes.InReadOnlyList(items))
            .InAll("immutable-array", items => new Bytes.InImmutableArray([.. items]))
            .InAll("memory", items => new Bytes.InMemory(items))
            .Peer(items => new Bytes.InArray(items));

        new Kind<bool>("bool", random => random.Next(2) == 0)
            .InAll("array", items => new Bools.InArray(items))
            .InAll("list", items => new Bools.InList([.. items]))
            .InAll("read-only-list", items => new Bools.InReadOnlyList(items))
            .InAll("immutable-array", items => new Bools.InImmutableArray([.. items]))
            .InAll("memory", items => new Bools.InMemory(items))
            .Peer(items => new Bools.InArray(items));

        new Kind<uint>("uint", random => (uint)Sample.Number(random))
            .InAll("array", items => new UInts.InArray(items))
            .InAll("list", items => new UInts.InList([.. items]))
            .InAll("read-only-list", items => new UInts.InReadOnlyList(items))
            .InAll("immutable-array", items => new UInts.InImmutableArray([.. items]))
            .InAll("memory", items => new UInts.InMemory(items))
            .Peer(items => new UInts.InArray(items));

        new Kind<int>("int", random => (int)Sample.Number(random))
            .InAll("array", items => new Ints.InArray(items))
            .InAll("list", items => new Ints.InList([.. items]))
            .InAll("read-only-list", items => new Ints.InReadOnlyList(items))
            .InAll("immutable-array", items => new Ints.InImmutableArray([.. items]))
            .InAll("memory", items => new Ints.InMemory(items))
            .Peer(items => new Ints.InArray(items));

        new Kind<ulong>("ulong", Sample.Number)
            .InAll("array", items => new ULongs.InArray(items))
            .InAll("list", items => new ULongs.InList([.. items]))
            .InAll("read-only-list", items => new ULongs.InReadOnlyList(items))
            .InAll("immutable-array", items => new ULongs.InImmutableArray([.. items]))
            .InAll("memory", items => new ULongs.InMemory(items))
            .Peer(items => new ULongs.InArray(items));

        new Kind<UInt128>("uint128", random => (UInt128)Sample.Number(random) * Sample.Number(random))
            .InAll("array", items => new Wides.InArray(items))
            .InAll("list", items => new Wides.InList([.. items]))
            .InAll("read-only-list", items => new Wides.InReadOnlyList(items))
            .InAll("immutable-array", items => new Wides.InImmutableArray([.. items]))
            .InAll("memory", items => new Wides.InMemory(items))
            .Peer(items => new Wides.InArray(items));

        new Kind<Side>("enum", random => (Side)random.Next(3))
            .InAll("array", items => new Enums.InArray(items))
            .InAll("list", items => new Enums.InList([.. items]))
            .InAll("read-only-list", items => new Enums.InReadOnlyList(items))
            .InAll("immutable-array", items => new Enums.InImmutableArray([.. items]))
            .InAll("memory", items => new Enums.InMemory(items))
            .Peer(items => new Enums.InArray(items));

        new Kind<Bytes32>("bytes32", Sample.Hash)
            .InAll("array", items => new Hashes.InArray(items))
            .InAll("list", items => new Hashes.InList([.. items]))
            .InAll("read-only-list", items => new Hashes.InReadOnlyList(items))
            .InAll("immutable-array", items => new Hashes.InImmutableArray([.. items]))
            .InAll("memory", items => new Hashes.InMemory(items))
            .Peer(items => new Hashes.InArray(items));

        new Kind<Address>("bytes20", random => new(Sample.Hash(random).ToArray().AsSpan(0, 20)))
            .In("array", items => new Addresses.InArray(items))
            .In("list", items => new Addresses.InList([.. items]))
            .In("read-only-list", items => new Addresses.InReadOnlyList(items))
            .In("immutable-array", items => new Addresses.InImmutableArray([.. items]))
            .In("memory", items => new Addresses.InMemory(items))
            .Peer(items => new Addresses.InArray(items));

        new Kind<Point>("struct", Sample.Point)
            .In("array", items => new Structs.InArray(items))
            .In("list", items => new Structs.InList([.. items]))
            .In("read-only-list", items => new Structs.InReadOnlyList(items))
            .In("immutable-array", items => new Structs.InImmutableArray([.. items]))
            .In("memory", items => new Structs.InMemory(items))
            .Peer(items => new Structs.InArray(items));

        new Kind<Quote>("class", NextQuote)
            .In("array", items => new Classes.InArray(items))
            .In("list", items => new Classes.InList([.. items]))
            .In("read-only-list", items => new Classes.InReadOnlyList(items))
            .In("immutable-array", items => new Classes.InImmutableArray([.. items]))
            .In("memory", items => new Classes.InMemory(items))
            .Peer(items => new Classes.InArray(items));

        new Kind<string>("string", Sample.Name)
            .In("array", items => new Strings.InArray(items))
            .In("list", items => new Strings.InList([.. items]))
            .In("read-only-list", items => new Strings.InReadOnlyList(items))
            .In("immutable-array", items => new Strings.InImmutableArray([.. items]))
            .In("memory", items => new Strings.InMemory(items))
            .Peer(items => new Strings.InArray(items));

        new Kind<Order>("record", Sample.Order)
            .In("array", items => new Records.InArray(items))
            .In("list", items => new Records.InList([.. items]))
            .In("read-only-list", items => new Records.InReadOnlyList(items))
            .In("immutable-array", items => new Records.InImmutableArray([.. items]))
            .In("memory", items => new Records.InMemory(items))
            .Peer(items => new Records.InArray(items));

        new Kind<ulong?>("optional", Sample.Optional)
            .In("array", items => new Optionals.InArray(items))
            .In("list", items => new Optionals.InList([.. items]))
            .In("read-only-list", items => new Optionals.InReadOnlyList(items))
            .In("immutable-array", items => new Optionals.InImmutableArray([.. items]))
            .In("memory", items => new Optionals.InMemory(items))
            .Peer(items => new Optionals.InArray(items));

        new Kind<string?>("optional-string", random => random.Next(2) == 0 ? null : Sample.Name(random))
            .In("array", items => new OptionalStrings.InArray(items))
            .In("list", items => new OptionalStrings.InList([.. items]))
            .In("read-only-list", items => new OptionalStrings.InReadOnlyList(items))
            .In("immutable-array", items => new OptionalStrings.InImmutableArray([.. items]))
            .In("memory", items => new OptionalStrings.InMemory(items))
            .Peer(items => new OptionalStrings.InArray(items));

        new Kind<ulong[]>("nested", Sample.FewNumbers)
            .In("array", items => new Nested.InArray(items))
            .In("list", items => new Nested.InList([.. items]))
            .In("read-only-list", items => new Nested.InReadOnlyList(items))
            .In("immutable-array", items => new Nested.InImmutableArray([.. items]))
            .In("memory", items => new Nested.InMemory(items))
            .Peer(items => new Nested.InArray(items));

        new Kind<Tagged<Quote>>("generic", random => new((uint)random.Next(), NextQuote(random)))
            .In("array", items => new Generics.InArray(items))
            .In("list", items => new Generics.InList([.. items]))
            .In("read-only-list", items => new Generics.InReadOnlyList(items))
            .In("immutable-array", items => new Generics.InImmutableArray([.. items]))
            .In("memory", items => new Generics.InMemory(items))
            .Peer(items => new Generics.InArray(items));

        new Kind<Payment>("union", NextPayment)
            .In("array", items => new Unions.InArray(items))
            .In("list", items => new Unions.InList([.. items]))
            .In("read-only-list", items => new Unions.InReadOnlyList(items))
            .In("immutable-array", items => new Unions.InImmutableArray([.. items]))
            .In("memory", items => new Unions.InMemory(items))
            .Peer(items => new Unions.InArray(items));

        new Kind<Meters>("codec", random => new(Sample.Number(random)))
            .In("array", items => new Coded.InArray(items))
            .In("list", items => new Coded.InList([.. items]))
            .In("read-only-list", items => new Coded.InReadOnlyList(items))
            .In("immutable-array", items => new Coded.InImmutableArray([.. items]))
            .In("memory", items => new Coded.InMemory(items))
            .Peer(items => new Coded.InArray(items));
    }

    private static Quote NextQuote(Random random) => new(Sample.Number(random), (uint)random.Next(), random.Next(2) == 0);

    private static Payment NextPayment(Random random) =>
        random.Next(2) == 0 ? new Cash(Sample.Number(random)) : new Cheque(Sample.Number(random), Sample.Name(random));
}
