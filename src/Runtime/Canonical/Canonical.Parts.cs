using System.Runtime.CompilerServices;
using FuelCodegen.Codecs;

namespace FuelCodegen;

/// <summary>Encodes and decodes Fuel's canonical layout.</summary>
public static partial class Canonical
{
    /// <summary>The size of a value's static part in bytes.</summary>
    public static int SizeOfStatic<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, StaticPass<T, T>>.SizeOf(value, options);

    /// <summary>The size of a value's static part in bytes.</summary>
    [OverloadResolutionPriority(-1)]
    public static int SizeOfStatic<T>(T value, EncodeOptions? options = null, Unmarked _ = default) =>
        EncodeEntry<T, StaticPass<T, CanonicalOf<T>>>.SizeOf(value, options);

    /// <summary>The size of a value's dynamic part in bytes.</summary>
    public static int SizeOfDynamic<T>(T value, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, DynamicPass<T, T>>.SizeOf(value, options);

    /// <summary>The size of a value's dynamic part in bytes.</summary>
    [OverloadResolutionPriority(-1)]
    public static int SizeOfDynamic<T>(T value, EncodeOptions? options = null, Unmarked _ = default) =>
        EncodeEntry<T, DynamicPass<T, CanonicalOf<T>>>.SizeOf(value, options);

    /// <summary>Writes only a value's static part, and returns its size. With <c>EncodeDynamic</c> after it, that is the whole encoding.</summary>
    public static int EncodeStatic<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, StaticPass<T, T>>.ToSpan(value, destination, options);

    /// <summary>Writes only a value's static part, and returns its size. With <c>EncodeDynamic</c> after it, that is the whole encoding.</summary>
    [OverloadResolutionPriority(-1)]
    public static int EncodeStatic<T>(T value, Span<byte> destination, EncodeOptions? options = null, Unmarked _ = default) =>
        EncodeEntry<T, StaticPass<T, CanonicalOf<T>>>.ToSpan(value, destination, options);

    /// <summary>Writes only a value's dynamic part, and returns its size.</summary>
    public static int EncodeDynamic<T>(T value, Span<byte> destination, EncodeOptions? options = null)
        where T : ICanonical<T> => EncodeEntry<T, DynamicPass<T, T>>.ToSpan(value, destination, options);

    /// <summary>Writes only a value's dynamic part, and returns its size.</summary>
    [OverloadResolutionPriority(-1)]
    public static int EncodeDynamic<T>(T value, Span<byte> destination, EncodeOptions? options = null, Unmarked _ = default) =>
        EncodeEntry<T, DynamicPass<T, CanonicalOf<T>>>.ToSpan(value, destination, options);
}
