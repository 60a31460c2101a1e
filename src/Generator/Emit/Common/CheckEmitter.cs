using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>
/// The checks that every layout makes: of a value before it is encoded, and of members before a value is built from them.
/// </summary>
internal static class CheckEmitter
{
    private const string Error = $"{Syntax.Runtime}.EncodeException";

    /// <summary>The helper that throws for a value with no encoding, or null if there is nothing to check.</summary>
    public static string? Method(TypeContext type)
    {
        var checks = Checks(type).ToList();
        return checks.Count == 0 ? null : type.Helpers.Declare("Check", $"check {type.Name} {string.Concat(checks)}", (code, name) =>
        {
            using (code.Line(Syntax.Inline).Block($"public static void {name}(in {type.Name} value)"))
            {
                code.Lines(checks);
            }
        });
    }

    /// <summary>Writes a decoder's calls of the repair and invariant methods.</summary>
    /// <param name="argument">The expression for a hook's argument.</param>
    /// <param name="refuse">The statement that leaves the decoder if the given call returns a problem.</param>
    public static void Hooks(CodeWriter code, TypeModel model, Func<HookArgument, string> argument, Func<string, string> refuse)
    {
        foreach (var hook in model.Hooks.OrderBy(hook => !hook.IsRepair))
        {
            string call = Call(hook, argument);
            code.Line(hook.IsRepair ? $"if (reader.IsLenient) {call};" : refuse(call));
        }
    }

    /// <summary>A hook's argument, from an expression of the member's own type.</summary>
    public static string Argument(TypeContext type, HookArgument argument, string value) => argument.Passing switch
    {
        Passing.Ref => $"ref {value}",
        Passing.Span => CodecArguments.Span((ListType)type.Model.Member(argument.Member).Type.Plain, value, type.Helpers),
        _ => value,
    };

    public static string UnknownSubclass(TypeModel model, string value = "value") =>
        $"throw {Error}.UnknownSubclass({value}, {Syntax.Literal(model.Scope.DisplayName)})";

    private static string Call(HookModel hook, Func<HookArgument, string> argument) =>
        $"{hook.Method}({Syntax.List(hook.Arguments.Select(argument))})";

    private static IEnumerable<string> Checks(TypeContext type)
    {
        var model = type.Model;
        if (!model.Form.IsSealed)
        {
            yield return $"if (((object)value).GetType() != typeof({type.Name})) {UnknownSubclass(model)};";
        }

        foreach (var member in model.Members)
        {
            string label = Syntax.Literal($"{model.Scope.DisplayName}.{member.Name}");
            if (member.Type is { IsReference: true, Plain: not OptionalType })
            {
                yield return $"{Error}.ThrowIfNull({type.Get(member)}, {label});";
            }

            if (member.Type is ListType { Length: { } length, Shape: not ListShape.InlineArray } list)
            {
                string count = $"{CodecArguments.Of(list, type.Helpers)}.Count({type.Get(member)})";
                yield return $"{Error}.ThrowIfWrongLength({count}, {length}, {label});";
            }
        }

        foreach (var hook in model.Hooks.Where(hook => !hook.IsRepair))
        {
            string call = Call(hook, argument => Argument(type, argument, type.Get(model.Member(argument.Member))));
            yield return $"{Error}.ThrowIfRefused({call}, {Syntax.Literal(model.Scope.DisplayName)});";
        }
    }
}
