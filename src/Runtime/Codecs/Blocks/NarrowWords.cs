using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>Turns integers of 8, 16 or 32 bits into big-endian words and back, a vector at a time.</summary>
internal static class NarrowWords<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private static int Size => Unsafe.SizeOf<T>();

    private static bool UsesVectors => Vector.IsHardwareAccelerated && BitConverter.IsLittleEndian;

    /// <summary>How many bits of a word only fill it.</summary>
    private static int Filler => 64 - (8 * Size);

    public static void Widen(ReadOnlySpan<T> values, Span<byte> bytes)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(bytes)[..values.Length];
        var vectors = UsesVectors ? MemoryMarshal.Cast<T, Vector<byte>>(values) : default;
        var target = MemoryMarshal.Cast<ulong, Vector<ulong>>(words);
        for (int i = 0; i < vectors.Length; i++)
        {
            var wide = target.Slice(i * (8 / Size), 8 / Size);
            if (Size == 1)
            {
                Store(vectors[i], wide);
            }
            else if (Size == 2)
            {
                Store(vectors[i].As<byte, ushort>(), wide);
            }
            else
            {
                Store(vectors[i].As<byte, uint>(), wide);
            }
        }

        for (int i = vectors.Length * Vector<T>.Count; i < values.Length; i++)
        {
            words[i] = ulong.CreateTruncating(values[i]);
        }

        ByteOrder.Copy(bytes, bytes, sizeof(ulong));
    }

    /// <summary>Reads the words, and says whether all of them fit.</summary>
    public static bool TryNarrow(ReadOnlySpan<byte> bytes, Span<T> values)
    {
        var vectors = UsesVectors ? MemoryMarshal.Cast<T, Vector<byte>>(values) : default;
        var source = MemoryMarshal.Cast<byte, Vector<ulong>>(bytes);
        var faults = Vector<ulong>.Zero;
        for (int i = 0; i < vectors.Length; i++)
        {
            var wide = source.Slice(i * (8 / Size), 8 / Size);
            vectors[i] = Size switch
            {
                1 => Vector.Narrow(Load16(wide, ref faults), Load16(wide[4..], ref faults)),
                2 => Load16(wide, ref faults).As<ushort, byte>(),
                _ => Load32(wide, ref faults).As<uint, byte>(),
            };
        }

        var narrowed = MemoryMarshal.AsBytes(vectors);
        ByteOrder.Copy(narrowed, narrowed, Size);
        bool fits = faults == Vector<ulong>.Zero;
        for (int i = vectors.Length * Vector<T>.Count; i < values.Length; i++)
        {
            ulong word = BinaryPrimitives.ReadUInt64BigEndian(bytes[(i * sizeof(ulong))..]);
            values[i] = T.CreateTruncating(word);
            fits &= ulong.CreateTruncating(values[i]) == word;
        }

        return fits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<byte> values, Span<Vector<ulong>> words)
    {
        Store(Vector.WidenLower(values), words);
        Store(Vector.WidenUpper(values), words[4..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<ushort> values, Span<Vector<ulong>> words)
    {
        Store(Vector.WidenLower(values), words);
        Store(Vector.WidenUpper(values), words[2..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<uint> values, Span<Vector<ulong>> words)
    {
        // Flipping the sign bit and subtracting it extends the sign.
        var sign = Vector.Create(IntegerBytes.IsSigned<T>() ? 1UL << ((8 * Size) - 1) : 0);
        words[0] = (Vector.WidenLower(values) ^ sign) - sign;
        words[1] = (Vector.WidenUpper(values) ^ sign) - sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> Load16(ReadOnlySpan<Vector<ulong>> words, ref Vector<ulong> faults) =>
        Vector.Narrow(Load32(words, ref faults), Load32(words[2..], ref faults));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Load32(ReadOnlySpan<Vector<ulong>> words, ref Vector<ulong> faults) =>
        Vector.Narrow(Load(words[0], ref faults), Load(words[1], ref faults));

    /// <summary>The last bytes of each word, still big-endian. Loaded little-endian, they are its high bits, and the filler its low ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Load(Vector<ulong> words, ref Vector<ulong> faults)
    {
        var filler = IntegerBytes.IsSigned<T>() ? -((words >>> (Filler + 7)) & Vector<ulong>.One) : Vector<ulong>.Zero;
        faults |= (words ^ filler) << (8 * Size);
        return words >>> Filler;
    }
}
