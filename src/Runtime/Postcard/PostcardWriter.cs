using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>Writes Postcard bytes, front to back.</summary>
public ref partial struct PostcardWriter
{
    /// <summary>Writes an unsigned integer of 16 to 64 bits, or a count: seven bits a byte, lowest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteVarint(ulong value)
    {
        if (value < 0x80)
        {
            Core.WriteBits((byte)value);
        }
        else
        {
            WriteLongVarint(value);
        }
    }

    /// <summary>Writes a variant's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteTag(uint tag) => WriteVarint(tag);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WriteCount(int count) => WriteVarint((uint)count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WritePresence(bool isPresent) => Core.WriteBits(isPresent ? (byte)1 : (byte)0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteLongVarint(ulong value) => Varints.WriteExactly(value, Core.Take(Varints.Size(value)));
}
