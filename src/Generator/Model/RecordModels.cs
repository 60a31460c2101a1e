namespace FuelCodegen.Generator.Model;

/// <summary>The Equals and GetHashCode that replace a record's own.</summary>
/// <param name="CallsBase">Whether the base record's equality covers the inherited state.</param>
internal sealed record EqualityModel(EquatableArray<MemberModel> Compared, bool CallsBase);

/// <summary>
/// The PrintMembers that replaces a record's own, which would list the generated offsets, and name a list's type for its content.
/// </summary>
/// <param name="CallsBase">Whether the base record prints the inherited members.</param>
internal sealed record PrintModel(EquatableArray<PrintedMember> Printed, bool Overrides, bool CallsBase);

internal sealed record PrintedMember(string Name, PrintedAs Form, bool IsForbidden, EquatableArray<Unprintable> Unprintables);

internal enum PrintedAs
{
    /// <summary>By the ToString of a struct, which need not be boxed and may not allow it.</summary>
    Value,

    /// <summary>By the ToString of what may be null.</summary>
    Reference,

    /// <summary>By the runtime, which looks into it.</summary>
    Content,
}

/// <summary>A type that the runtime cannot look into.</summary>
/// <param name="Conversion">The type arguments of the conversion whose wire value is printed for it; null for an inline array.</param>
internal sealed record Unprintable(string Type, string? Conversion)
{
    /// <summary>The inline arrays within a type, and what a user's conversion writes.</summary>
    public static IEnumerable<Unprintable> In(WireType type, Layouts layout) => type.Flatten(layout).Select(Of).OfType<Unprintable>();

    private static Unprintable? Of(WireType part) => part switch
    {
        ListType { Shape: ListShape.InlineArray } => new(part.Name, null),

        // Every list would pass for an object, and the runtime's own conversions are of types that have a text.
        ConvertedType { Name: not "object" } converted when !part.Name.EndsWith("?", StringComparison.Ordinal) && !IsOurs(converted) =>
            new(part.Name, converted.Arguments),
        _ => null,
    };

    private static bool IsOurs(ConvertedType converted) =>
        converted.Conversion.StartsWith($"{Text.Syntax.Runtime}.Conversions.", StringComparison.Ordinal);
}
