using System.Numerics;
using Choice = FuelCodegen.Contracts.Tests.Market.Either<FuelCodegen.Contracts.Identity, System.Collections.Immutable.ImmutableArray<bool>>;
using Outcome = FuelCodegen.Contracts.Result<byte, FuelCodegen.Contracts.Tests.Market.MarketError>;

namespace FuelCodegen.Contracts.Tests;

/// <summary>Values of a struct that has a member of every kind. The fuzzer starts from them too.</summary>
internal static class Specimen
{
    public static Market.Everything Make(Random random)
    {
        byte[] Bytes(int length) => [.. Enumerable.Range(0, length).Select(_ => (byte)random.Next(256))];
        T[] Some<T>(Func<T> make) => [.. Enumerable.Range(0, random.Next(4)).Select(_ => make())];
        T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];
        ulong Word() => OneOf(0UL, ulong.MaxValue, (ulong)random.NextInt64());
        string Text() => string.Concat(Some(() => OneOf("a", "\0", "é", "€", "🦀")));

        return new(
            ((byte)Word(), (ushort)Word(), (uint)Word()),
            new UInt128(Word(), Word()),
            new BigInteger(Bytes(OneOf(0, 1, 31, 32)), isUnsigned: true),
            new Bytes32(Bytes(32)),
            new B512(Bytes(64)),
            new EvmAddress(Bytes(32)),
            OneOf("abcd", "éé", "🦀"),
            Text(),
            Bytes(random.Next(5)),
            [.. Some(() => new Market.Order(Word(), Word(), OneOf(Market.Side.Buy, Market.Side.Sell), OneOf(true, false)))],
            [[(ushort)Word(), 2], [3, (ushort)Word()]],
            OneOf<ulong?>(null, Word()),
            OneOf<Option<bool?>>(new Option<bool?>.None(), new Option<bool?>.Some(null), new Option<bool?>.Some(true)),
            OneOf<Outcome>(
                new Outcome.Ok((byte)Word()),
                new Outcome.Err(OneOf<Market.MarketError>(new Market.MarketError.Closed(), new Market.MarketError.TooSmall(Word())))),
            new(OneOf("ab", "é"), [.. Bytes(random.Next(3))]),
            new(Text(), [.. Bytes(random.Next(3))]),
            OneOf<Choice>(
                new Choice.Left(new Identity((IdentityKind)random.Next(2), new Bytes32(Bytes(32)))),
                new Choice.Right([.. Some(() => OneOf(true, false))]),
                new Choice.Neither()),
            new(OneOf<Option<uint>>(new Option<uint>.None(), new Option<uint>.Some((uint)Word())), [.. Some(() => (uint)Word())]),
            [.. Some(() => default(SwayUnit))],
            new Market.Empty());
    }
}

[SwayProgram("../Contracts.Tests/abi/market-abi.json")]
internal sealed partial class Market;
