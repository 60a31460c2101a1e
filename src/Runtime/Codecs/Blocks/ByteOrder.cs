using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FuelCodegen.Codecs;

/// <summary>Copies numbers between memory and big-endian bytes of the same width, a vector at a time. Each copy is its own inverse.</summary>
internal static class ByteOrder
{
    private const int Word = sizeof(ulong);

    /// <summary>Copies numbers of <paramref name="size"/> bytes each. The two spans may be the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ReadOnlySpan<byte> from, Span<byte> to, int size)
    {
        if (size == 1 || !BitConverter.IsLittleEndian)
        {
            from.CopyTo(to);
        }
        else if (size == Word && from.Length <= 8 * Word)
        {
            // A few words are done before a call would have begun.
            CopyWords(MemoryMarshal.Cast<byte, ulong>(from), MemoryMarshal.Cast<byte, ulong>(to));
        }
        else
        {
            CopyMany(from, to, size);
        }
    }

    /// <summary>Copies structs that are made of whole words, of which some are numbers and the others plain bytes.</summary>
    /// <param name="from">The structs.</param>
    /// <param name="to">Their place.</param>
    /// <param name="words">The words in a struct, from 1 to 64.</param>
    /// <param name="numbers">A bit for each word that is a number, the first word's lowest.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CopyStructs(ReadOnlySpan<byte> from, Span<byte> to, int words, ulong numbers)
    {
        if (numbers == 0 || !BitConverter.IsLittleEndian)
        {
            from.CopyTo(to);
        }
        else if (numbers == ulong.MaxValue >> (64 - words))
        {
            Copy(from, to, Word);
        }
        else
        {
            CopyMixed(MemoryMarshal.Cast<byte, ulong>(from), MemoryMarshal.Cast<byte, ulong>(to), words, numbers);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyWords(ReadOnlySpan<ulong> from, Span<ulong> to)
    {
        to = to[..from.Length];
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = BinaryPrimitives.ReverseEndianness(from[i]);
        }
    }

    private static void CopyMany(ReadOnlySpan<byte> from, Span<byte> to, int size)
    {
        if (size > Word || ByteShuffle.IsBest)
        {
            int done = ByteShuffle.ReverseGroups(from, to, size);
            from = from[done..];
            to = to[done..];
        }

        switch (size)
        {
            case sizeof(ushort):
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, ushort>(from), MemoryMarshal.Cast<byte, ushort>(to));
                break;
            case sizeof(uint):
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, uint>(from), MemoryMarshal.Cast<byte, uint>(to));
                break;
            case Word:
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, ulong>(from), MemoryMarshal.Cast<byte, ulong>(to));
                break;
        }
    }

    private static void CopyMixed(ReadOnlySpan<ulong> from, Span<ulong> to, int words, ulong numbers)
    {
        // The pattern is repeated until it covers a vector, and then rotated so that its lowest bit is always the next word's.
        for (; words < Vector256<ulong>.Count; words *= 2)
        {
            numbers |= numbers << words;
        }

        int done = 0;
        if (Vector256.IsHardwareAccelerated)
        {
            var lanes = Vector256.Create(1UL, 2, 4, 8);
            var reversed = Vector256.Create(0x0001020304050607UL, 0x08090a0b0c0d0e0f, 0x1011121314151617, 0x18191a1b1c1d1e1f).AsByte();
            var source = MemoryMarshal.Cast<ulong, Vector256<byte>>(from);
            var target = MemoryMarshal.Cast<ulong, Vector256<byte>>(to)[..source.Length];
            for (int i = 0; i < source.Length; i++)
            {
                var isNumber = Vector256.Equals(Vector256.Create(numbers) & lanes, lanes).AsByte();
                target[i] = Vector256.ConditionalSelect(isNumber, Vector256.Shuffle(source[i], reversed), source[i]);
                numbers = (numbers >> 4) | ((numbers & 0xf) << (words - 4));
            }

            done = source.Length * Vector256<ulong>.Count;
        }
        else if (Vector128.IsHardwareAccelerated)
        {
            // An index with its low three bits flipped is its mirror within the word.
            const ulong Mirror = 0x0707070707070707;
            ReadOnlySpan<ulong> flips = [0, 0, Mirror, 0, 0, Mirror, Mirror, Mirror];
            var orders = MemoryMarshal.Cast<ulong, Vector128<byte>>(flips);
            var source = MemoryMarshal.Cast<ulong, Vector128<byte>>(from);
            var target = MemoryMarshal.Cast<ulong, Vector128<byte>>(to)[..source.Length];
            for (int i = 0; i < source.Length; i++)
            {
                target[i] = ByteShuffle.Of(source[i], Vector128<byte>.Indices ^ orders[(int)(numbers & 3)]);
                numbers = (numbers >> 2) | ((numbers & 3) << (words - 2));
            }

            done = source.Length * Vector128<ulong>.Count;
        }

        for (int i = done; i < from.Length; i++)
        {
            to[i] = (numbers & 1) != 0 ? BinaryPrimitives.ReverseEndianness(from[i]) : from[i];
            numbers = (numbers >> 1) | ((numbers & 1) << (words - 1));
        }
    }
}
