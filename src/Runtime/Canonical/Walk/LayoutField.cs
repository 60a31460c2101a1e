namespace FuelCodegen;

/// <summary>One run of bytes in an encoding. A string or list is two or more: its length word, and its content.</summary>
/// <param name="Path">The member, such as <c>Inputs[2].Predicate</c>. It is empty for the outermost tag or prefix.</param>
/// <param name="Kind">What the bytes are.</param>
/// <param name="Offset">Where they start.</param>
/// <param name="Length">How many there are, padding included.</param>
/// <param name="Padding">How many of them are padding: before an unsigned integer or bool, after bytes.</param>
/// <param name="Text">The value for people, on one line and safe to print. Long content is cut short.</param>
/// <param name="IsMalleable">Whether the signing encoding zeroes or drops the field, so that no id depends on it.</param>
public sealed record LayoutField(string Path, LayoutFieldKind Kind, int Offset, int Length, int Padding, string Text, bool IsMalleable);

/// <summary>What the bytes of a <see cref="LayoutField"/> are.</summary>
public enum LayoutFieldKind
{
    /// <summary>A fixed-size value.</summary>
    Value,

    /// <summary>A type's prefix word.</summary>
    Prefix,

    /// <summary>A variant's tag word.</summary>
    Tag,

    /// <summary>The word that says whether an optional is present.</summary>
    Presence,

    /// <summary>The length word of a string or of bytes.</summary>
    Length,

    /// <summary>The count word of a list.</summary>
    Count,

    /// <summary>The dynamic part of a string, of bytes, or of a hand-written codec.</summary>
    Content,
}
