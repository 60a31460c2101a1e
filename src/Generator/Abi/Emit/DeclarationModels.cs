using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Abi;

/// <summary>
/// The models of the records that stand for a program's structs and enums: what the parser would read from their declarations.
/// </summary>
internal static class DeclarationModels
{
    public static MemberModel Member(string name, WireType type) => new(name, type, Setter.Init, IsForbidden: false);

    public static TypeModel Struct(string name, string displayName, IEnumerable<MemberModel> fields) =>
        Record(name, displayName, [.. fields], isVariant: false);

    /// <param name="payload">Null if it holds nothing.</param>
    public static TypeModel Variant(string name, string displayName, ulong tag, WireType? payload) =>
        Record(name, displayName, payload is null ? [] : [Member(DeclarationNames.Payload, payload)], isVariant: true) with
        {
            Header = new Header(UnionPrefix: null, tag, Layouts.Sway, Prefix: null),
        };

    /// <summary>Its variants' codecs lie beside them, since a variant is only ever written as one of its enum.</summary>
    public static TypeModel Union(string name, string displayName, IEnumerable<TypeModel> variants) =>
        Empty(
            name,
            displayName,
            new TypeForm(IsValueType: false, IsRecord: true, IsSealed: false, IsAbstract: true, HasMarkedBase: false)) with
        {
            Variants = [.. variants.Select(Case)],
        };

    private static VariantModel Case(TypeModel variant) =>
        new(
            variant.Scope.Name,
            variant.Scope.SimpleName,
            variant.Header.Tag!.Value,
            Depth: 1,
            default,
            default,
            ViewAccess: null)
        { Hosted = variant };

    private static TypeModel Empty(string name, string displayName, TypeForm form) =>
        new(
            new TypeScope("", [], name, displayName.Substring(displayName.LastIndexOf('.') + 1), displayName, ""),
            [],
            [],
            Layouts.Sway,
            form);

    private static TypeModel Record(string name, string displayName, EquatableArray<MemberModel> members, bool isVariant)
    {
        var form = new TypeForm(IsValueType: false, IsRecord: true, IsSealed: true, IsAbstract: false, HasMarkedBase: false);
        var arguments = members.Select(member => new Argument(Label: null, member.Name, Type: null));
        bool holdsLists = members.Any(member => member.Type.NeedsOurEquality);
        return Empty(name, displayName, form) with
        {
            Members = members,
            Construction = Construction.None with { Arguments = [.. arguments], MayThrow = false },
            Equality = holdsLists ? new EqualityModel(members, CallsBase: isVariant) : null,
            Printing = holdsLists ? new PrintModel([.. members.Select(Printed)], Overrides: isVariant, CallsBase: false) : null,
        };
    }

    private static PrintedMember Printed(MemberModel member) =>
        new(member.Name, member.Type.NeedsOurEquality ? PrintedAs.Content : PrintedAs.Reference, IsForbidden: false, Unprintables: []);
}
