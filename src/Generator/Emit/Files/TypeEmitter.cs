using FuelCodegen.Generator.Emit.Canonical;
using FuelCodegen.Generator.Emit.Packed;
using FuelCodegen.Generator.Emit.Postcard;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Puts a marked type's file together: each layout's share, then what they have in common.</summary>
internal static class TypeEmitter
{
    public static string Emit(TypeContext type)
    {
        var model = type.Model;
        var layouts = LayoutsOf(type).ToList();
        var code = FileEmitter.Start(model.Scope.Namespace, model.Suppressions);
        if (model.Form.HasMarkedBase && model.Layouts.Has(Layouts.Packed))
        {
            code.Line("#pragma warning disable CS0109 // A member is `new` in case the base type was given one of its name.").Gap();
        }

        FileEmitter.Part(code, model.Scope, [.. Above(model, layouts), .. JsonEmitter.Attributes(model)], [.. layouts.SelectMany(layout => layout.Interfaces)], () =>
        {
            foreach (var layout in layouts)
            {
                layout.Emit(layout == layouts[0] ? code : code.Heading($"The {NameOf(layout)} layout"));
            }

            type.EmitSections(code);
            EqualityEmitter.Emit(code.Heading("Equality"), type);
            PrintEmitter.Emit(code.Heading("Printing"), type);
            RepeatAttributes(code.Heading("Helpers"), type);
            type.Helpers.Emit(code, model.Scope.Inherited.Contains(new MemberSignature(type.Helpers.Name)) ? "new " : "");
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

    private static string NameOf(ILayoutEmitter layout) => layout.GetType().Name.Replace("Emitter", "");

    private static void RepeatAttributes(CodeWriter code, TypeContext type)
    {
        if (type.Model.Repeated.Count > 0)
        {
            var parameters = type.Model.Repeated.Select(repeated => $"[{Syntax.List(repeated.Attributes)}] bool {Syntax.Identifier(repeated.Member)}");
            string name = type.Names.Fresh(GeneratedNames.AttributeCarrier);
            string modifier = type.NewForMethod(name, type.Model.Repeated.Select(_ => "bool"));
            code.Summary("Shows other assemblies the attributes on backing fields and non-public constructors.")
                .Line(Syntax.Hidden)
                .Line($"public static {modifier}void {name}({Syntax.List(parameters)}) {{ }}");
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
