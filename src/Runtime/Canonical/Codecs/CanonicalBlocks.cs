using System.Buffers.Binary;
using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuelCodegen.Codecs;

/// <summary>Writes and reads the elements of a list in bulk. Each method does as <see cref="ICanonical{T}.TryEncodeElements"/> or its counterpart says.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CanonicalBlocks
{
    // Below this, the vectors' set-up costs more than it saves.
    private const int VectorsFrom = 16;

    /// <summary>Writes structs that are, in memory, the words of their encoding.</summary>
    /// <param name="values">The structs.</param>
    /// <param name="words">The words in each, from 1 to 64.</param>
    /// <param name="numbers">A bit for each word that is a 64-bit integer and not plain bytes, the first word's lowest.</param>
    /// <param name="writer">The writer.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryEncodeWords<T>(scoped ReadOnlySpan<T> values, int words, ulong numbers, ref CanonicalWriter writer)
        where T : unmanaged
    {
        if (Unsafe.SizeOf<T>() != words * Codec.Word)
        {
            return false;
        }

        var bytes = writer.Take(Blocks.Size(values.Length, Unsafe.SizeOf<T>()));
        ByteOrder.CopyStructs(MemoryMarshal.AsBytes(values), bytes, words, numbers);
        return true;
    }

    /// <summary>Reads what <see cref="TryEncodeWords"/> writes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDecodeWords<T>(scoped Span<T> values, int words, ulong numbers, ref CanonicalReader reader)
        where T : unmanaged
    {
        if (Unsafe.SizeOf<T>() != words * Codec.Word)
        {
            return false;
        }

        var target = MemoryMarshal.AsBytes(values);
        ByteOrder.CopyStructs(reader.ReadRaw(target.Length), target, words, numbers);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void EncodeIntegers<T>(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer)
        where T : unmanaged, IBinaryInteger<T>
    {
        var bytes = writer.Take(Blocks.Size(values.Length, Math.Max(Unsafe.SizeOf<T>(), Codec.Word)));
        if (Unsafe.SizeOf<T>() >= Codec.Word)
        {
            ByteOrder.Copy(MemoryMarshal.AsBytes(values), bytes, Unsafe.SizeOf<T>());
        }
        else if (values.Length >= VectorsFrom)
        {
            NarrowWords<T>.Widen(values, bytes);
        }
        else
        {
            for (int i = 0; i < values.Length; i++)
            {
                BinaryPrimitives.WriteUInt64BigEndian(bytes[(i * Codec.Word)..], ulong.CreateTruncating(values[i]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool TryDecodeIntegers<T>(scoped Span<T> values, ref CanonicalReader reader)
        where T : unmanaged, IBinaryInteger<T>
    {
        var bytes = reader.Rest[..(values.Length * Math.Max(Unsafe.SizeOf<T>(), Codec.Word))];
        if (Unsafe.SizeOf<T>() >= Codec.Word)
        {
            ByteOrder.Copy(bytes, MemoryMarshal.AsBytes(values), Unsafe.SizeOf<T>());
        }
        else if (!NarrowWords<T>.TryNarrow(bytes, values))
        {
            return false;
        }

        reader.Advance(bytes.Length);
        return true;
    }

    internal static void EncodeFixed<T>(scoped ReadOnlySpan<T> values, ref CanonicalWriter writer)
        where T : unmanaged, IFixedBytes<T>
    {
        int stride = (int)Codec.Padded(Unsafe.SizeOf<T>());
        if (stride == Unsafe.SizeOf<T>())
        {
            var bytes = writer.Take(Blocks.Size(values.Length, stride));
            MemoryMarshal.AsBytes(values).CopyTo(bytes);
            return;
        }

        var block = writer.Reserve(Blocks.Size(values.Length, stride));
        for (int i = 0; i < values.Length; i++)
        {
            block.WriteFixed(i * stride, values[i]);
        }
    }

    internal static bool TryDecodeFixed<T>(scoped Span<T> values, ref CanonicalReader reader)
        where T : unmanaged, IFixedBytes<T>
    {
        int stride = (int)Codec.Padded(Unsafe.SizeOf<T>());
        var bytes = reader.Rest[..(values.Length * stride)];
        ulong padding = 0;
        if (stride == Unsafe.SizeOf<T>())
        {
            bytes.CopyTo(MemoryMarshal.AsBytes(values));
        }
        else
        {
            for (int i = 0; i < values.Length; i++)
            {
                var element = bytes.Slice(i * stride, stride);
                values[i] = MemoryMarshal.Read<T>(element);
                padding |= BinaryPrimitives.ReadUInt64LittleEndian(element[^Codec.Word..]) >> (Unsafe.SizeOf<T>() % Codec.Word * 8);
            }
        }

        reader.Advance(padding == 0 ? bytes.Length : 0);
        return padding == 0;
    }
}
