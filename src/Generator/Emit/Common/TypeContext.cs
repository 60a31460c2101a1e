using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>What the emitters of one file share: the names still free, the helpers, and how to read, check and build a value.</summary>
internal sealed class TypeContext
{
    private static readonly string[] Parameters =
        ["_", "value", "writer", "reader", "sizer", "part", "size", "offset", "member", "result"];

    private readonly List<MemberSignature> _added = [];
    private readonly List<(string Heading, Action Emit)> _sections = [];

    public TypeContext(TypeModel model)
    {
        Model = model;
        Names = new NameScope(model.TakenNames);
        Helpers = new HelperClass(Names.Fresh(GeneratedNames.Helpers), model.TakenNames);
    }

    /// <summary>For a type with no part of its own, such as a tuple, whose code goes into another type's helper class.</summary>
    public TypeContext(TypeModel model, HelperClass helpers)
    {
        Model = model;
        Names = new NameScope([helpers.Name, .. model.TakenNames]);
        Helpers = helpers;
    }

    public TypeModel Model { get; }

    /// <summary>The names of the type's own members. Claim one before adding a convenience.</summary>
    public NameScope Names { get; }

    public HelperClass Helpers { get; }

    public string Name => Model.Scope.Name;

    /// <summary>The members that the type has been given so far, apart from its helper class.</summary>
    public IReadOnlyList<MemberSignature> Added => _added;

    /// <summary>The doc comment that shows a nested type the layout table, which the file holds once.</summary>
    public string LayoutRemarks => $"/// <inheritdoc cref=\"{Name.Replace('<', '{').Replace('>', '}')}\" path=\"/remarks\"/>";

    /// <summary>The modifier that lets a struct's readonly members call a generated one.</summary>
    public string ReadOnly => Model.Form.IsValueType ? "readonly " : "";

    /// <summary>The body of every member of a type whose declaration has an error.</summary>
    public string ThrowBroken
    {
        get
        {
            string message = $"The declaration of {Model.Scope.DisplayName} has an error. Build with analyzers on to see it.";
            return $"throw new global::System.NotSupportedException({Syntax.Literal(message)})";
        }
    }

    /// <summary>
    /// Notes that the type gets a field, property or nested type, and gives <c>new</c> if a base type got one of that name.
    /// </summary>
    public string NewFor(string name) => Add(new MemberSignature(name));

    /// <summary>The same for a method.</summary>
    public string NewForMethod(string name, params IEnumerable<string> parameterTypes) => Add(MemberSignature.Method(name, parameterTypes));

    /// <summary>Puts off writing something until the passes of every layout are written, since people come to read those.</summary>
    public void Later(string heading, Action emit) => _sections.Add((heading, emit));

    public void EmitSections(CodeWriter code)
    {
        foreach (var (heading, emit) in _sections)
        {
            code.Heading(heading);
            emit();
        }
    }

    /// <summary>A local's name for each member, apart from the parameters that generated methods have.</summary>
    public Dictionary<string, string> Locals()
    {
        var scope = new NameScope([.. Parameters, Helpers.Name]);
        return Model.Members.ToDictionary(member => member.Name, member => scope.Fresh(Syntax.Camel(member.Name)));
    }

    /// <summary>The expression that reads a member.</summary>
    public string Get(MemberModel member, string owner = "value") =>
        Get(member.Name, member.Type.Name, member.IsForbidden, owner);

    public string Get(string member, string memberType, bool isForbidden, string owner)
    {
        if (!isForbidden)
        {
            // Private state may be dynamic, and must not make the code around it so.
            return $"{(memberType.TrimEnd('?') == "dynamic" ? "(object?)" : "")}{owner}.{Syntax.Identifier(member)}";
        }

        string getter = Helpers.Declare($"Get{member}", $"get {Name} {member} {memberType}", (code, name) =>
            code.Line(HelperClass.Obsolete)
                .Line($"public static {memberType} {name}(in {Name} value) => value.{Syntax.Identifier(member)};"));
        return $"{getter}({owner})";
    }

    /// <summary>The expression that builds a value from an expression for each member.</summary>
    public string Construct(Func<MemberModel, string> valueOf) => ConstructionEmitter.Expression(this, valueOf);

    /// <summary>Guards an expression about <c>this</c> that would be wrong for an instance of a derived type.</summary>
    public string IfExact(string expression) => Model.Form.IsSealed
        ? expression
        : $"((object)this).GetType() == typeof({Name}) ? {expression} : {CheckEmitter.UnknownSubclass(Model, "this")}";

    /// <summary>Writes the call that refuses a value with no encoding, if the type has any such values.</summary>
    public void Check(CodeWriter code)
    {
        if (CheckEmitter.Method(this) is { } method)
        {
            code.Line($"{method}(value);");
        }
    }

    private string Add(MemberSignature member)
    {
        _added.Add(member);
        return Model.Scope.Inherited.Any(member.Hides) ? "new " : "";
    }
}
