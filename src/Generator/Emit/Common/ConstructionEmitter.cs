using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Builds a value once, from all its members.</summary>
internal static class ConstructionEmitter
{
    public static string Expression(TypeContext type, Func<MemberModel, string> valueOf)
    {
        var model = type.Model;
        if (!model.Construction.IsForbidden && model.Members.All(member => member.Setter != Setter.Hidden))
        {
            return New(model, valueOf);
        }

        string factory = type.Helpers.Declare("Create", $"create {type.Name}", (code, name) => Factory(code, name, type));
        return $"{factory}({Syntax.List(model.Members.Select(valueOf))})";
    }

    private static string New(TypeModel model, Func<MemberModel, string> valueOf)
    {
        var arguments = model.Construction.Arguments.Select(argument =>
            (argument.Label is null ? "" : $"{Syntax.Identifier(argument.Label)}: ")
            + (argument.Member is null
                ? $"default({argument.Type})!"
                : (argument.Type is null ? "" : $"({argument.Type})") + valueOf(model.Member(argument.Member))));
        var assignments = model.Construction.Assigned.Select(model.Member).Where(member => member.Setter != Setter.Hidden)
            .Select(member => $"{Syntax.Identifier(member.Name)} = {valueOf(member)}")
            .Concat(model.Construction.Defaulted.Select(name => $"{Syntax.Identifier(name)} = default!"))
            .ToList();
        string creation = model.Construction.IsLiteral ? "" : $"new {model.Scope.Name}";
        return $"{creation}({Syntax.List(arguments)})" + (assignments.Count == 0 ? "" : $" {{ {Syntax.List(assignments)} }}");
    }

    /// <summary>For what an expression cannot do: name an obsolete member, or call a base type's private setter.</summary>
    private static void Factory(CodeWriter code, string name, TypeContext type)
    {
        var model = type.Model;
        var locals = type.Locals();
        if (model.Construction.IsForbidden)
        {
            code.Line(HelperClass.Obsolete);
        }

        var parameters = model.Members.Select(member => $"{member.Type.Name} {locals[member.Name]}");
        using (code.Block($"public static {type.Name} {name}({Syntax.List(parameters)})"))
        {
            code.Line($"{type.Name} result = {New(model, member => locals[member.Name])};");
            foreach (var member in model.Members.Where(member => member.Setter == Setter.Hidden))
            {
                const string Accessor = "global::System.Runtime.CompilerServices.UnsafeAccessor";
                string setter = type.Helpers.Declare($"Set{member.Name}", $"set {member.Name}", (helper, method) => helper
                    .Line($"[{Accessor}({Accessor}Kind.Method, Name = {Syntax.Literal("set_" + member.Name)})]")
                    .Line($"public static extern void {method}({member.SetterOwner} owner, {member.Type.Name} value);"));
                code.Line($"{setter}(result, {locals[member.Name]});");
            }

            code.Line("return result;");
        }
    }
}
