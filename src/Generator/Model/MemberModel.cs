namespace FuelCodegen.Generator.Model;

/// <summary>A field or property that is on the wire.</summary>
/// <param name="Name">Unescaped.</param>
/// <param name="IsForbidden">Whether it is obsolete as an error, which no pragma mutes: only obsolete code may name it.</param>
internal sealed record MemberModel(string Name, WireType Type, Setter Setter, bool IsForbidden)
{
    public bool IsMalleable { get; init; }

    /// <summary>Whether [WirePadded] is on the member.</summary>
    public bool IsPadded { get; init; }

    /// <summary>The [WireOffset], if there is one.</summary>
    public int? PinnedOffset { get; init; }

    /// <summary>The [PackedAs], if there is one.</summary>
    public string? PackedAs { get; init; }

    /// <summary>The base type that keeps the setter to itself, for <see cref="Setter.Hidden"/>.</summary>
    public string? SetterOwner { get; init; }
}

internal enum Setter
{
    /// <summary>Only a constructor can set it.</summary>
    None,

    /// <summary>An object initializer can set it.</summary>
    Init,

    /// <summary>An assignment can set it.</summary>
    Set,

    /// <summary>A base type has a setter that this type cannot call by name.</summary>
    Hidden,
}

/// <summary>A member's attributes that other assemblies could not see where the user put them, as code.</summary>
internal sealed record RepeatedAttributes(string Member, EquatableArray<string> Attributes);

/// <summary>How a decoder builds a value from its members.</summary>
/// <param name="Assigned">The members that are set after the constructor.</param>
/// <param name="Defaulted">The required members that are off the wire.</param>
internal sealed record Construction(
    EquatableArray<Argument> Arguments,
    EquatableArray<string> Assigned,
    EquatableArray<string> Defaulted,
    bool IsForbidden)
{
    /// <summary>Whether a user's constructor or setter may run, and refuse a value by throwing.</summary>
    public bool MayThrow { get; init; } = true;

    public static Construction None { get; } = new([], [], [], IsForbidden: false);

    /// <summary>Whether the arguments in parentheses are the value, as a tuple's are.</summary>
    public bool IsLiteral { get; init; }
}

/// <param name="Label">The parameter's name, if the call could reach another parameter or constructor without it.</param>
/// <param name="Member">Null to pass the default.</param>
/// <param name="Type">The parameter's type, if it is not the member's.</param>
internal sealed record Argument(string? Label, string? Member, string? Type);

/// <summary>A [WireInvariant] or [WireRepair] method.</summary>
/// <param name="Method">Fully qualified.</param>
internal sealed record HookModel(string Method, bool IsRepair, EquatableArray<HookArgument> Arguments);

internal sealed record HookArgument(string Member, Passing Passing);

internal enum Passing
{
    Value,
    Span,
    Ref,
}
