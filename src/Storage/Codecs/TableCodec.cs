namespace FuelCodegen.Storage;

/// <summary>The built-in ways to write a table's keys or values.</summary>
public enum TableCodec
{
    /// <summary>The bytes themselves, with no length: for byte arrays, memories and <c>[FixedBytes]</c> types.</summary>
    Raw,

    /// <summary>An unsigned integer, big-endian at its own width, so that keys sort as numbers.</summary>
    Primitive,

    /// <summary>The layout of a <c>[PackedSerializable]</c> type: the one for keys of several parts.</summary>
    Packed,

    /// <summary>The layout of a <c>[PostcardSerializable]</c> type. It is compact, but its varints do not sort as numbers.</summary>
    Postcard,

    /// <summary>The layout of a <c>[CanonicalSerializable]</c> type.</summary>
    Canonical,
}
