namespace FuelCodegen.Generator.Model;

/// <summary>The Equals and GetHashCode that replace a record's own.</summary>
/// <param name="CallsBase">Whether the base record's equality covers the inherited state.</param>
internal sealed record EqualityModel(EquatableArray<MemberModel> Compared, bool CallsBase);

/// <summary>The PrintMembers that replaces a record's own, which would list the generated offsets, and name a list's type for its content.</summary>
/// <param name="CallsBase">Whether the base record prints the inherited members.</param>
internal sealed record PrintModel(EquatableArray<PrintedMember> Printed, bool Overrides, bool CallsBase);

internal sealed record PrintedMember(string Name, PrintedAs Form, bool IsForbidden, EquatableArray<StandIn> StandIns);

internal enum PrintedAs
{
    /// <summary>By the ToString of a struct, which need not be boxed and may not allow it.</summary>
    Value,

    /// <summary>By the ToString of what may be null.</summary>
    Reference,

    /// <summary>By the runtime, which looks into it.</summary>
    Content,
}

/// <summary>A type within a member that the runtime cannot look into.</summary>
/// <param name="Conversion">The conversion whose wire value is printed for it; null for an inline array, which prints its elements.</param>
internal sealed record StandIn(string Type, string? Conversion);
