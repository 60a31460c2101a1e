namespace FuelCodegen.Generator.Model;

/// <summary>
/// All that one generated file depends on. It holds no symbol, syntax node or location, so moving code regenerates nothing.
/// </summary>
/// <param name="Suppressions">The warnings that naming the user's types and members would repeat, such as for obsolete ones.</param>
/// <param name="TakenNames">The user's names among those that generated members might want.</param>
internal abstract record FileModel(TypeScope Scope, EquatableArray<string> Suppressions, EquatableArray<string> TakenNames);

/// <summary>A [FixedBytes] struct.</summary>
/// <param name="TakenSignatures">The user's methods, constructors and operators, as <c>Name(Type,Type)</c> with simple type names.</param>
internal sealed record FixedBytesModel(
    TypeScope Scope,
    EquatableArray<string> Suppressions,
    EquatableArray<string> TakenNames,
    EquatableArray<string> TakenSignatures,
    int Length,
    FixedBytesConverters Converters) : FileModel(Scope, Suppressions, TakenNames);

/// <summary>A type that is marked with one or more layouts, or is a variant of one that is.</summary>
internal sealed record TypeModel(
    TypeScope Scope,
    EquatableArray<string> Suppressions,
    EquatableArray<string> TakenNames,
    Layouts Layouts,
    TypeForm Form)
    : FileModel(Scope, Suppressions, TakenNames)
{
    /// <summary>
    /// Whether the declaration has an error. The type then gets members that throw, so that its uses add no errors of their own.
    /// </summary>
    public bool IsBroken { get; init; }

    /// <summary>
    /// For a type that is broken or holds one that is, how many members come before the first whose place or size is in doubt.
    /// </summary>
    public int? SettledMembers { get; init; }

    public Header Header { get; init; } = Header.None;

    /// <summary>In wire order, inherited ones first.</summary>
    public EquatableArray<MemberModel> Members { get; init; }

    /// <summary>A union's cases, by rising tag.</summary>
    public EquatableArray<VariantModel> Variants { get; init; }

    public Construction Construction { get; init; } = Construction.None;

    public EquatableArray<HookModel> Hooks { get; init; }

    /// <summary>Whether a value could hold others to any depth.</summary>
    public bool IsRecursive { get; init; }

    /// <summary>Whether the packed layout has no decoder.</summary>
    public bool IsEncodeOnly { get; init; }

    public EqualityModel? Equality { get; init; }

    public PrintModel? Printing { get; init; }

    /// <summary>Empty unless this is a union that has no JSON form of the user's.</summary>
    public EquatableArray<JsonVariant> JsonVariants { get; init; }

    public EquatableArray<TraitUse> Traits { get; init; }

    /// <summary>The members with a setter that a derived type in another assembly may not see.</summary>
    public EquatableArray<string> PrivatelySet { get; init; }

    public EquatableArray<RepeatedAttributes> Repeated { get; init; }

    /// <summary>Null unless a list of this struct can be copied as words.</summary>
    public WordPattern? Words { get; init; }

    public bool IsUnion => Form.IsAbstract;

    public bool HasViews => GeneratedNames.ViewsAreFree(TakenNames);

    /// <summary>Whether the generated code counts its depth. A union leaves that to its variants.</summary>
    public bool GuardsDepth(Layouts layout) =>
        !IsUnion
        && (IsRecursive || Members.Any(member => member.Type.Flatten(layout).Any(type => type is StandInType { MayRecurse: true })));

    /// <summary>Whether the members before an index are as they will be once the declaration has no error.</summary>
    public bool IsSettledBefore(int index) => SettledMembers is not { } settled || (settled > 0 && index <= settled);

    public MemberModel Member(string name) => Members.First(member => member.Name == name);
}

/// <param name="HasMarkedBase">Whether the type inherits generated members, which its own then hide.</param>
internal readonly record struct TypeForm(bool IsValueType, bool IsRecord, bool IsSealed, bool IsAbstract, bool HasMarkedBase);

/// <summary>What comes before a type's members.</summary>
/// <param name="UnionPrefix">The prefix of the outermost union, which its variants write too.</param>
/// <param name="Tag">A variant's number.</param>
/// <param name="TaggedLayouts">The layouts in which the type is a variant: those of the unions above it.</param>
/// <param name="Prefix">The prefix of a type that is no union.</param>
internal sealed record Header(ulong? UnionPrefix, ulong? Tag, Layouts TaggedLayouts, ulong? Prefix)
{
    public static Header None { get; } = new(null, null, Layouts.None, null);

    /// <summary>The tag that comes first in a layout, if the type is a variant there.</summary>
    public ulong? TagIn(Layouts layout) => TaggedLayouts.Has(layout) ? Tag : null;
}

/// <param name="Name">The variant, fully qualified, in terms of the union's type parameters.</param>
/// <param name="Depth">How many base classes it has. A type test must try the deeper ones first.</param>
/// <param name="ViewAccess">The modifier for members of the union's views that return this variant's; null if there can be none.</param>
internal sealed record VariantModel(
    string Name, string SimpleName, ulong Tag, int Depth, CanonicalShape Shape, PackedShape PackedShape, string? ViewAccess)
{
    /// <summary>The variant's own model, if its passes go into a helper class like those of its union.</summary>
    public TypeModel? Hosted { get; init; }
}
