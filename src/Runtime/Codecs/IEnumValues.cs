using System.Runtime.CompilerServices;

namespace FuelCodegen.Codecs;

/// <summary>An enum's values as 64 bits, sign-extended if its underlying type is signed. Generated, so that no reflection is needed.</summary>
public interface IEnumValues<T>
    where T : struct, Enum
{
    /// <summary>Whether the enum has this value or, for flags, all these bits.</summary>
    static abstract bool IsDefined(ulong bits);

    /// <summary>The value's bits.</summary>
    static abstract ulong ToBits(T value);

    /// <summary>The value with these bits.</summary>
    static abstract T FromBits(ulong bits);
}

/// <summary>The errors that every layout gives for enums.</summary>
internal static class EnumValues
{
    /// <summary>The bits of a value that is being encoded. One that no decoder would accept is refused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong DefinedBits<T, TValues>(T value)
        where T : struct, Enum
        where TValues : IEnumValues<T>
    {
        ulong bits = TValues.ToBits(value);
        return TValues.IsDefined(bits) ? bits : throw Undefined(value);
    }

    public static string Unknown<T>(ulong bits) => $"{typeof(T).Name} has no value {bits}";

    private static EncodeException Undefined<T>(T value)
        where T : struct, Enum => new($"{typeof(T).Name} has no value {value:D}, so it could not be decoded again.");
}
