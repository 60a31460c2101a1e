namespace FuelCodegen.Generator.Model;

/// <summary>
/// A type that something else writes in some layouts. Several can lie over one another, and the outermost that serves a layout wins.
/// </summary>
/// <param name="Otherwise">What the type is in the other layouts.</param>
internal abstract record StandInType(Layouts Layouts, WireType Otherwise) : WireType(Otherwise.Name, Otherwise.IsReference)
{
    /// <summary>Whether equality too goes through the stand-in, since the type's own would tell equal wire values apart.</summary>
    public bool DecidesEquality { get; init; }

    /// <summary>Whether a value could lead back to its owner in a way that only the stand-in sees.</summary>
    public bool MayRecurse { get; init; }

    public override WireType For(Layouts layout) =>
        Layouts.Has(layout) || (layout == Layouts.None && DecidesEquality) ? this : Otherwise.For(layout);
}

/// <summary>A type with a hand-written codec, which may be the type itself.</summary>
internal sealed record CodecType(string Codec, Layouts Layouts, CanonicalShape Shape, WireType Otherwise) : StandInType(Layouts, Otherwise)
{
    public PackedShape PackedShape { get; init; }

    /// <summary>Whether the codec is one of ours, which nothing needs to hold to its sizes.</summary>
    public bool IsTrusted { get; init; }
}

/// <summary>A type that is written as if it were <paramref name="Wire"/>.</summary>
internal sealed record ConvertedType(string Conversion, Layouts Layouts, WireType Wire, WireType Otherwise)
    : StandInType(Layouts, Otherwise)
{
    /// <summary>The type arguments that name the conversion to the runtime.</summary>
    public string Arguments => $"{Name}, {Conversion}, {Wire.Name}";

    public override IEnumerable<WireType> Parts() => [Wire];
}

/// <summary>
/// A type whose codec is looked up when the code runs: a type parameter with no constraint, or in the canonical layout a list of one,
/// which is a byte string if the argument is <c>byte</c>.
/// </summary>
internal sealed record RegisteredType(Layouts Layouts, WireType Otherwise) : StandInType(Layouts, Otherwise)
{
    public bool IsList => Otherwise is ListType;
}

/// <summary>A type with members but no generated part, such as a tuple. Its passes go into the helper class of whatever holds it.</summary>
internal sealed record HostedType(TypeModel Model) : WireType(Model.Scope.Name, !Model.Form.IsValueType)
{
    /// <summary>Whether it is nothing but its members, and its own equality would compare their lists by reference.</summary>
    public bool IsTuple { get; init; }

    public static HostedType Tuple(string name, string displayName, IReadOnlyList<MemberModel> elements, bool isLiteral)
    {
        var scope = new TypeScope("", [], name, "Tuple", displayName, "");
        var form = new TypeForm(IsValueType: true, IsRecord: false, IsSealed: true, IsAbstract: false, HasMarkedBase: false);
        var arguments = elements.Select(element => new Argument(Label: null, element.Name, Type: null));
        var model = new TypeModel(scope, [], [], LayoutNames.Every, form)
        {
            Members = [.. elements],
            Construction = Construction.None with { Arguments = [.. arguments], IsLiteral = isLiteral, MayThrow = false },
        };
        return new HostedType(model) { IsTuple = true };
    }

    public override IEnumerable<WireType> Parts() => Model.Members.Select(member => member.Type);
}
