using System.Numerics;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Reads Postcard bytes. Bad bytes throw nothing: the reader remembers its first failure, and what it returns after that means nothing.</summary>
public ref partial struct PostcardReader
{
    /// <summary>The variant number that comes next, without moving past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint PeekTag()
    {
        int start = Position;
        uint tag = (uint)ReadVarint(32);
        Core.Position = start;
        return tag;
    }

    /// <summary>Reads a variant's number, and says whether it is this one. If not, it fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ExpectTag(uint tag)
    {
        int start = Position;
        return Core.IsTag((uint)ReadVarint(32), tag, start);
    }

    /// <summary>Reads an unsigned integer; 0 on failure.</summary>
    /// <param name="bits">The width of its type: 16, 32 or 64.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ReadVarint(int bits = 64)
    {
        var input = Core.Input;
        int start = Position;
        if ((uint)start < (uint)input.Length && input[start] < 0x80)
        {
            Core.Position = start + 1;
            return input[start];
        }

        return ReadLongVarint(bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong ReadUncheckedCount() => ReadVarint();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool ReadPresence() => Core.TakeBoolean();

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal T ReadGroups<T>(int bits)
        where T : IBinaryInteger<T>, IUnsignedNumber<T>
    {
        var rest = Core.Input[Position..];
        T value = T.Zero;
        for (int i = 0, shift = 0; i < rest.Length; i++, shift += 7)
        {
            byte group = rest[i];
            if (bits - shift <= 7 && group >> (bits - shift) != 0)
            {
                FailTooLarge(bits, isTooLong: group >= 0x80);
                return T.Zero;
            }

            value |= T.CreateTruncating(group & 0x7f) << shift;
            if (group < 0x80)
            {
                if (group == 0 && i > 0 && !IsLenient)
                {
                    Fail(DecodeErrorKind.NonCanonical, Position, "the varint is overlong: its last byte adds nothing");
                    return T.Zero;
                }

                Core.Position += i + 1;
                return value;
            }
        }

        Core.FailShort((uint)rest.Length + 1);
        return T.Zero;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal UInt128 ReadWideVarint()
    {
        if (Core.Remaining >= Varints.MaxSize && Varints.Read(Core.Input.Slice(Position, Varints.MaxSize), out ulong value) is > 0 and var size)
        {
            Core.Position += size;
            return value;
        }

        return ReadGroups<UInt128>(128);
    }

    // Whatever the quick way does not take, the loop over the groups reads or refuses.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong ReadLongVarint(int bits)
    {
        if (Core.Remaining >= Varints.MaxSize
            && Varints.Read(Core.Input.Slice(Position, Varints.MaxSize), out ulong value) is > 0 and var size
            && value >> 1 >> (bits - 1) == 0)
        {
            Core.Position += size;
            return value;
        }

        return ReadGroups<ulong>(bits);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailTooLarge(int bits, bool isTooLong) => Fail(
        DecodeErrorKind.OutOfRange,
        Position,
        isTooLong ? $"the varint is longer than the {(bits + 6) / 7} bytes that {bits} bits can take" : $"the varint does not fit {bits} bits");
}
