using System.Runtime.CompilerServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>Writes Sway's encoding, front to back.</summary>
public ref partial struct SwayWriter
{
    /// <summary>Writes a big-endian word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteWord(ulong word) => Core.WriteBits(IntegerBytes.BigEndian(word));

    /// <summary>Writes a variant's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteTag(ulong tag) => WriteWord(tag);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WriteCount(int count) => WriteWord((uint)count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WritePresence(bool isPresent) => WriteWord(isPresent ? 1UL : 0);
}
