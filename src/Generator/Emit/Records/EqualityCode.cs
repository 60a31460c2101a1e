using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Expressions that compare and hash values by what they hold, at any depth.</summary>
/// <param name="depth">How many lambdas lie around them, whose parameters must have other names.</param>
internal sealed class EqualityCode(HelperClass helpers, int depth = 0)
{
    private const string ElementWise = $"{Syntax.Codecs}.ElementWise";

    private EqualityCode Inner => new(helpers, depth + 1);

    public string Equal(WireType type, string left, string right) => type.Plain switch
    {
        IntegerType or BooleanType or StringType or EnumType => $"{left} == {right}",
        OptionalType optional when type.NeedsOurEquality =>
            Unless(left, right, Equal(optional.Inner, Present(optional, left), Present(optional, right))),
        ListType { Shape: ListShape.Set } set =>
            $"{ElementWise}.EqualSets<{set.Element.Name}>({left}, {right}, {Equater(set.Element)}, {Hasher(set.Element)})",
        ListType list => EqualLists(list, left, right),
        MapType map =>
            $"{ElementWise}.Equal<{map.Key.Name}, {map.Value.Name}>"
                + $"({left}, {right}, {Equater(map.Key)}, {Hasher(map.Key)}, {Equater(map.Value)})",
        HostedType { IsTuple: true } tuple when type.NeedsOurEquality =>
            $"({string.Join(" && ", tuple.Model.Members.Select(member => Equal(member.Type, Get(left, member), Get(right, member))))})",
        ConvertedType converted => EqualOnTheWire(converted, left, right),
        RegisteredType => $"{Syntax.Codecs}.ValueEquality<{type.Name}>.Equal({left}, {right})",
        _ => $"global::System.Collections.Generic.EqualityComparer<{type.Name}>.Default.Equals({left}, {right})",
    };

    /// <summary>What to add to a hash code: the value itself if its own will do, and otherwise an int.</summary>
    public string Hashed(WireType type, string value) => type.Plain switch
    {
        _ when !type.NeedsOurEquality => value,
        OptionalType optional => $"{value} is null ? 0 : {Hash(optional.Inner, Present(optional, value))}",
        ListType { Shape: ListShape.Set } set => $"{ElementWise}.HashSet<{set.Element.Name}>({value}, {Hasher(set.Element)})",
        ListType { IsBytes: true } list => $"{ElementWise}.Hash(({Syntax.ReadOnlyBytes}){Span(list, value)})",
        ListType list => $"{ElementWise}.Hash<{list.Element.Name}>({Span(list, value)}{Optional(list.Element, Hasher)})",
        MapType map => $"{ElementWise}.Hash<{map.Key.Name}, {map.Value.Name}>({value}, {Hasher(map.Key)}, {Hasher(map.Value)})",
        HostedType { IsTuple: true } tuple =>
            $"({Syntax.List(tuple.Model.Members.Select(member => Hash(member.Type, Get(value, member))))}).GetHashCode()",
        ConvertedType converted => (type.IsReference ? $"{value} is null ? 0 : " : "") + Hash(converted.Wire, WireOf(converted, value)),
        RegisteredType => $"{Syntax.Codecs}.ValueEquality<{type.Name}>.Hash({value})",
        _ => Combine(value),
    };

    public string Equater(WireType type) => $"static (a{depth}, b{depth}) => {Inner.Equal(type, $"a{depth}", $"b{depth}")}";

    public string Hasher(WireType type) => $"static a{depth} => {Inner.Hash(type, $"a{depth}")}";

    private static string Combine(string value) => $"global::System.HashCode.Combine({value})";

    private static string Get(string tuple, MemberModel element) => $"{tuple}.{Syntax.Identifier(element.Name)}";

    private static string Present(OptionalType optional, string value) =>
        optional.IsReference ? $"{value}!" : $"{value}.GetValueOrDefault()";

    private static string Unless(string left, string right, string equal) =>
        $"({left} is null ? {right} is null : {right} is not null && {equal})";

    private static string WireOf(ConvertedType converted, string value) => $"{ElementWise}.WireOf<{converted.Arguments}>({value})";

    private static string Optional(WireType element, Func<WireType, string> lambda) =>
        element.NeedsOurEquality ? $", {lambda(element)}" : "";

    private string Hash(WireType type, string value) => type.NeedsOurEquality ? Hashed(type, value) : Combine(value);

    private string Span(ListType list, string value) => CodecArguments.Span(list, value, helpers);

    private string EqualLists(ListType list, string left, string right) =>
        $"{ElementWise}.Equal<{list.Element.Name}>({Span(list, left)}, {Span(list, right)}{Optional(list.Element, Equater)})";

    private string EqualOnTheWire(ConvertedType converted, string left, string right)
    {
        string equal = Equal(converted.Wire, WireOf(converted, left), WireOf(converted, right));
        return converted.IsReference ? Unless(left, right, equal) : equal;
    }
}
