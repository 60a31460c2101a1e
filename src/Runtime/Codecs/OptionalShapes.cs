using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>How to open and build one of C#'s two optional types, so that each layout needs one optional codec for both.</summary>
public interface IOptionalShape<TOptional, T>
{
    /// <summary>Gives the value, if there is one.</summary>
    static abstract bool TryGet(in TOptional value, [MaybeNullWhen(false)] out T present);

    /// <summary>An optional that holds a value. One that holds none is the default.</summary>
    static abstract TOptional Wrap(T present);
}

/// <summary>The shape of <see cref="Nullable{T}"/>.</summary>
public readonly struct NullableOf<T> : IOptionalShape<T?, T>
    where T : struct
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryGet(in T? value, out T present)
    {
        present = value.GetValueOrDefault();
        return value.HasValue;
    }

    /// <inheritdoc/>
    public static T? Wrap(T present) => present;
}

/// <summary>The shape of a reference type annotated with <c>?</c>.</summary>
public readonly struct ReferenceOf<T> : IOptionalShape<T?, T>
    where T : class
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryGet(in T? value, [MaybeNullWhen(false)] out T present)
    {
        present = value;
        return present is not null;
    }

    /// <inheritdoc/>
    public static T? Wrap(T present) => present;
}

internal static class Optionals
{
    /// <summary>Orders two optionals as Rust does: the absent one first.</summary>
    public static int Compare<TOptional, TShape, T, TOrder>(in TOptional left, in TOptional right)
        where TShape : IOptionalShape<TOptional, T>
        where TOrder : IKeyOrder<T>
    {
        bool hasLeft = TShape.TryGet(left, out T? first);
        bool hasRight = TShape.TryGet(right, out T? second);
        return hasLeft && hasRight ? TOrder.Compare(first!, second!) : hasLeft.CompareTo(hasRight);
    }
}
