namespace FuelCodegen.Generator.Model;

/// <summary>The Equals and GetHashCode that replace a record's own.</summary>
/// <param name="CallsBase">Whether the base record's equality covers the inherited state.</param>
internal sealed record EqualityModel(EquatableArray<MemberModel> Compared, bool CallsBase);

/// <summary>The PrintMembers that replaces a record's own, which would list the generated offsets.</summary>
internal sealed record PrintModel(EquatableArray<PrintedMember> Printed, bool CallsBase);

internal sealed record PrintedMember(string Name, bool IsValueType, bool IsForbidden);
