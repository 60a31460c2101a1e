using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FuelCodegen;

/// <summary>A value has no encoding: it breaks an invariant or a limit, or encoding it would lose something.</summary>
/// <param name="message">What is wrong with the value.</param>
public sealed class EncodeException(string message) : Exception(message)
{
    /// <summary>Refuses null in a member that is not optional.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ThrowIfNull<T>(T value, string member)
    {
        // A type argument may be a Nullable<T>, which is optional by itself.
        if (!typeof(T).IsValueType && value is null)
        {
            ThrowNull(member);
        }
    }

    /// <summary>Refuses a value whose invariant returned a problem.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ThrowIfRefused(string? problem, string type)
    {
        if (problem is not null)
        {
            ThrowRefused(problem, type);
        }
    }

    /// <summary>Refuses a list that does not have its <see cref="WireLengthAttribute"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ThrowIfWrongLength(int actual, int expected, string member)
    {
        if (actual != expected)
        {
            ThrowWrongLength(actual, expected, member);
        }
    }

    /// <summary>The error for an instance of a subclass that the declared type cannot encode whole.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static EncodeException UnknownSubclass(object value, string type) =>
        new($"{value.GetType()} derives from {type}, and taking it for one would drop its fields. Use it as its own type, or as a variant of a union.");

    [DoesNotReturn]
    internal static void ThrowNullElement(int index, Type type) => throw Null($"Element {index} of a list of {type.Name}");

    internal static EncodeException TooLarge(int maxSize) => new($"The value is larger than the limit of {maxSize} bytes.");

    private static EncodeException Null(string member) => new($"{member} is null, but its type is not optional. Declare it with '?' to allow null.");

    [DoesNotReturn]
    private static void ThrowNull(string member) => throw Null(member);

    [DoesNotReturn]
    private static void ThrowRefused(string problem, string type) => throw new EncodeException($"{type} is invalid: {problem}");

    [DoesNotReturn]
    private static void ThrowWrongLength(int actual, int expected, string member) =>
        throw new EncodeException($"{member} has {actual} elements, but its [WireLength] is {expected}.");
}
