using FuelCodegen.Generator.Emit.Canonical;
using FuelCodegen.Generator.Emit.Packed;
using FuelCodegen.Generator.Emit.Postcard;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Puts a marked type's file together: each layout's share, then what they have in common.</summary>
internal static class TypeEmitter
{
    public static string Emit(TypeModel model)
    {
        var type = new TypeContext(model);
        var layouts = LayoutsOf(type).ToList();
        var code = FileEmitter.Start(model.Scope.Namespace, model.Suppressions);
        if (model.Form.HasMarkedBase)
        {
            code.Line("#pragma warning disable CS0109 // A member is `new` in case the base type was given one of its name.").Gap();
        }

        FileEmitter.Part(code, model.Scope, [.. Above(model, layouts), .. JsonEmitter.Attributes(model)], [.. layouts.SelectMany(layout => layout.Interfaces)], () =>
        {
            layouts.ForEach(layout => layout.Emit(code));
            EqualityEmitter.Emit(code, type);
            PrintEmitter.Emit(code, type);
            RepeatAttributes(code, type);
            type.Helpers.Emit(code, type.New);
        });
        return code.ToString();
    }

    /// <summary>A table as the lines of a doc comment.</summary>
    public static IEnumerable<string> Remarks(IEnumerable<string> table) => ["/// <remarks><code>", .. table.Select(line => $"/// {Syntax.Xml(line)}".TrimEnd()), "/// </code></remarks>"];

    private static IEnumerable<ILayoutEmitter> LayoutsOf(TypeContext type)
    {
        if (type.Model.Layouts.Has(Layouts.Canonical))
        {
            yield return new CanonicalEmitter(type);
        }

        if (type.Model.Layouts.Has(Layouts.Packed))
        {
            yield return new PackedEmitter(type);
        }

        if (type.Model.Layouts.Has(Layouts.Postcard))
        {
            yield return new PostcardEmitter(type);
        }
    }

    private static void RepeatAttributes(CodeWriter code, TypeContext type)
    {
        if (type.Model.Repeated.Count > 0)
        {
            var parameters = type.Model.Repeated.Select(repeated => $"[{Syntax.List(repeated.Attributes)}] bool {Syntax.Identifier(repeated.Member)}");
            code.Summary("Shows other assemblies the attributes on backing fields and non-public constructors.")
                .Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]")
                .Line($"public static {type.New}void {type.Names.Fresh(GeneratedNames.AttributeCarrier)}({Syntax.List(parameters)}) {{ }}");
        }
    }

    private static IEnumerable<string> Above(TypeModel model, List<ILayoutEmitter> layouts)
    {
        IEnumerable<string> recorded =
        [
            .. model.Members.Select(member => Syntax.Literal(member.Name)),
            .. layouts.SelectMany(layout => layout.Recorded),
            .. model.Hooks.Count > 0 ? [$"Hooks = {model.Hooks.Count}"] : Array.Empty<string>(),
            .. model.PrivatelySet.Count > 0 ? [$"PrivatelySet = {Syntax.Literal(string.Join(" ", model.PrivatelySet))}"] : Array.Empty<string>(),
        ];
        return model.IsBroken ? [] : [.. Remarks(layouts.SelectMany(layout => layout.Table.Prepend("")).Skip(1)), $"[{Syntax.Runtime}.WireTypeAttribute({Syntax.List(recorded)})]"];
    }
}
