using FuelCodegen.Generator.Emit.Canonical;
using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Puts a marked type's file together: each layout's share, then what they have in common.</summary>
internal static class TypeEmitter
{
    public static string Emit(TypeContext type)
    {
        var model = type.Model;
        var layouts = LayoutsOf(model).Select(layout => EmitterFor(type, layout)).ToList();
        var code = FileEmitter.Start(model.Scope.Namespace, model.Suppressions);
        string[] above = [.. Above(model, layouts), .. JsonEmitter.Attributes(model)];
        FileEmitter.Part(code, model.Scope, above, [.. layouts.SelectMany(layout => layout.Interfaces)], () =>
        {
            foreach (var (layout, name) in layouts.Zip(LayoutsOf(model), (emitter, name) => (emitter, name)))
            {
                layout.Emit(layout == layouts[0] ? code : code.Heading($"The {name} layout"));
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
    public static IEnumerable<string> Remarks(IEnumerable<string> table) =>
        ["/// <remarks><code>", .. table.Select(line => $"/// {Syntax.Xml(line)}".TrimEnd()), "/// </code></remarks>"];

    private static IEnumerable<Layouts> LayoutsOf(TypeModel model) => LayoutNames.All.Where(layout => model.Layouts.Has(layout));

    private static ILayoutEmitter EmitterFor(TypeContext type, Layouts layout) =>
        layout == Layouts.Canonical ? new CanonicalEmitter(type) : SequentialLayouts.EmitterFor(type, layout);

    private static void RepeatAttributes(CodeWriter code, TypeContext type)
    {
        if (type.Model.Repeated.Count > 0)
        {
            var parameters = type.Model.Repeated
                .Select(repeated => $"[{Syntax.List(repeated.Attributes)}] bool {Syntax.Identifier(repeated.Member)}");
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
            .. model.PrivatelySet.Count > 0
                ? [$"PrivatelySet = {Syntax.Literal(string.Join(" ", model.PrivatelySet))}"]
                : Array.Empty<string>(),
        ];
        var tables = layouts.SelectMany(layout => layout.Table.Prepend("")).Skip(1);
        return model.IsBroken ? [] : [.. Remarks(tables), $"[{Syntax.Runtime}.WireTypeAttribute({Syntax.List(recorded)})]"];
    }
}
