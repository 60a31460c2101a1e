using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Equality that compares lists and maps by their elements, so that a decoded record equals the one that was encoded.</summary>
internal static class EqualityEmitter
{
    private const string ElementWise = $"{Syntax.Codecs}.ElementWise";

    public static void Emit(CodeWriter code, TypeContext type)
    {
        if (type.Model.Equality is not { } equality)
        {
            return;
        }

        var form = type.Model.Form;
        List<string> tests = form.IsValueType ? [] : ["other is not null", equality.CallsBase ? "base.Equals(other)" : "this.EqualityContract == other.EqualityContract"];
        tests.AddRange(equality.Compared.Select(member => Equal(member.Type, type.Get(member, "this"), type.Get(member, "other"), depth: 0)));
        tests = tests.Count == 0 ? ["true"] : tests;

        code.Summary("Compares member by member, and lists element by element.")
            .Line($"public {(form.IsSealed ? type.ReadOnly : "virtual ")}bool Equals({type.Name}{(form.IsValueType ? "" : "?")} other) =>");
        using (code.Indented())
        {
            code.Lines(tests.Select((test, i) => (i == 0 ? "" : "&& ") + test + (i == tests.Count - 1 ? ";" : "")));
        }

        using (code.InheritDoc().Block($"public override {type.ReadOnly}int GetHashCode()"))
        {
            code.Line("global::System.HashCode hash = default;");
            if (!form.IsValueType)
            {
                code.Line($"hash.Add({(equality.CallsBase ? "base.GetHashCode()" : "this.EqualityContract")});");
            }

            code.Lines(equality.Compared.Select(member => $"hash.Add({Hashed(member.Type, type.Get(member, "this"), depth: 0)});"));
            code.Line("return hash.ToHashCode();");
        }
    }

    private static bool HoldsList(WireType type) => type.Flatten(Layouts.None).Any(part => part is ListType or MapType);

    private static string Equal(WireType type, string left, string right, int depth) => type.Plain switch
    {
        OptionalType optional when HoldsList(optional) =>
            $"({left} is null ? {right} is null : {right} is not null && {Equal(optional.Inner, Present(optional, left), Present(optional, right), depth)})",
        ListType list => $"{ElementWise}.Equal<{list.Element.Name}>({CodecArguments.Span(list, left)}, {CodecArguments.Span(list, right)}"
            + (HoldsList(list.Element) ? $", {Equater(list.Element, depth)})" : ")"),
        MapType map => $"{ElementWise}.Equal<{map.Key.Name}, {map.Value.Name}>({left}, {right}, {Equater(map.Key, depth)}, {Hasher(map.Key, depth)}, {Equater(map.Value, depth)})",
        IntegerType or BooleanType or StringType or EnumType => $"{left} == {right}",
        _ => $"global::System.Collections.Generic.EqualityComparer<{type.Name}>.Default.Equals({left}, {right})",
    };

    private static string Hashed(WireType type, string value, int depth) => type.Plain switch
    {
        OptionalType optional when HoldsList(optional) => $"{value} is null ? 0 : {Hashed(optional.Inner, Present(optional, value), depth)}",
        ListType { IsBytes: true } list => $"{ElementWise}.Hash(({Syntax.ReadOnlyBytes}){CodecArguments.Span(list, value)})",
        ListType list => $"{ElementWise}.Hash<{list.Element.Name}>({CodecArguments.Span(list, value)}"
            + (HoldsList(list.Element) ? $", {Hasher(list.Element, depth)})" : ")"),
        MapType map => $"{ElementWise}.Hash<{map.Key.Name}, {map.Value.Name}>({value}, {Hasher(map.Key, depth)}, {Hasher(map.Value, depth)})",
        _ => value,
    };

    private static string Equater(WireType type, int depth) => $"static (a{depth}, b{depth}) => {Equal(type, $"a{depth}", $"b{depth}", depth + 1)}";

    private static string Hasher(WireType type, int depth) =>
        $"static a{depth} => {(HoldsList(type) ? Hashed(type, $"a{depth}", depth + 1) : $"global::System.HashCode.Combine(a{depth})")}";

    private static string Present(OptionalType optional, string value) => optional.IsReference ? $"{value}!" : $"{value}.GetValueOrDefault()";
}
