using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

// Flat elements are done in a loop that keeps its place in a register. It stops at the first that is amiss, and the general loop says why.
public static partial class SwayElements<T, TCodec>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static partial void EncodeFlat(scoped ReadOnlySpan<T> values, ref SwayWriter writer, ref int done)
    {
        if (TCodec.FlatSize <= 0)
        {
            return;
        }

        var rest = writer.Core.Rest;
        int index = 0;
        for (; index < values.Length && rest.Length >= TCodec.FlatSize; index++)
        {
            // Through a reference into the list, the element would be loaded again after each write.
            T value = NotNull(values, index);
            TCodec.EncodeFlat(value, rest);
            rest = rest[TCodec.FlatSize..];
        }

        writer.Core.Position += index * TCodec.FlatSize;
        done = index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static partial void DecodeFlat(scoped Span<T> values, ref SwayReader reader, ref int done)
    {
        if (TCodec.FlatSize <= 0)
        {
            return;
        }

        var rest = reader.Core.Input[reader.Position..];
        int index = 0;
        for (; index < values.Length && rest.Length >= TCodec.FlatSize; index++)
        {
            bool isValid = true;
            values[index] = TCodec.DecodeFlat(rest, ref isValid);
            if (!isValid)
            {
                break;
            }

            rest = rest[TCodec.FlatSize..];
        }

        reader.Core.Position += index * TCodec.FlatSize;
        done = index;
    }
}
