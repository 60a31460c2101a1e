using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>Carries a <see cref="WireLengthAttribute"/> as a type argument, since C# has no constant ones.</summary>
public interface IWireLength
{
    /// <summary>The number of elements.</summary>
    static abstract int Value { get; }
}

internal static class WireLength
{
    /// <summary>The elements of a list that is being encoded. One of another length is refused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> Borrow<TList, TShape, T, TLength>(in TList list, out T[]? rented)
        where TShape : IListShape<TList, T>
        where TLength : IWireLength
    {
        var elements = Lists<TList, TShape, T>.Borrow(list, out rented);
        EncodeException.ThrowIfWrongLength(elements.Length, TLength.Value, "A list");
        return elements;
    }
}
