using System.Numerics;
using CsCheck;

namespace FuelCodegen.Runtime.Tests.Layouts;

[FixedBytes(20)]
internal readonly partial struct EvmAddress;

[FixedBytes(4)]
internal readonly partial struct Selector;

[PackedSerializable]
internal sealed partial record Swap(
    EvmAddress Token,
    [PackedAs("uint24")] uint Fee,
    [PackedAs("int96")] Int128 Delta,
    [PackedAs("uint256")] BigInteger Amount,
    [PackedAs("address[]")] EvmAddress[] Path);

[PackedSerializable]
internal readonly partial record struct Key(byte Kind, ushort Group, [PackedAs("uint40")] ulong Height, UInt128 Serial);

[PackedSerializable]
internal abstract partial record Command
{
    [Variant(1)] public sealed partial record Stop : Command;
    [Variant(7)] public sealed partial record Say(string Text, byte Volume) : Command;
}

/// <summary>One member of each kind that can be packed, with the one of variable length in the middle.</summary>
[PackedSerializable]
internal sealed partial record Envelope(
    Key Key,
    bool IsUrgent,
    [PackedAs("uint16")] Color Color,
    [WireLength(2)] List<short> Offsets,
    Command Command,
    [WireLength(1)] Selector[] Selectors,
    [WireLength(3)] byte[] Check,
    [PackedAs("int256")] long Balance)
{
    public static Gen<Key> Keys { get; } = Gen.Select(Gen.Byte[0, 1], Gen.UShort[254, 257], Gen.ULong[0, (1UL << 40) - 1], Gen.ULong, (kind, group, height, serial) => new Key(kind, group, height, serial));

    public static Gen<Envelope> Any { get; } =
        from key in Keys
        from offsets in Gen.Short.List[2]
        from text in Gen.String[Gen.Char['a', 'я'], 0, 5]
        from bytes in Gen.Byte.Array[8]
        from balance in Gen.Long
        select new Envelope(
            key, bytes[0] > 127, (Color)(bytes[1] % 3), offsets, bytes[2] > 200 ? new Command.Stop() : new Command.Say(text, bytes[3]), [new Selector(bytes.AsSpan(4))], bytes[..3], balance);
}
