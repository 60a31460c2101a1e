using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>Decides what is inlined into what.</summary>
/// <remarks>
/// The JIT stops inlining in a method once it has too many locals, and what is left then calls slow shared generic code.
/// So a small struct's passes go into their holder's, any other type's are never inlined, and in a type that is too large for one
/// method each composite member gets one of its own. A weight of 1 is about what writing a number costs in locals.
/// </remarks>
internal sealed class Frames
{
    private const int Small = 10;
    private const int Full = 24;
    private const int Composite = 3;

    // Of a type that is known only by its size: between a number and an id.
    private const int BytesOfOne = 16;

    private readonly TypeContext _type;
    private readonly Layouts _layout;
    private readonly int _weight;

    public Frames(TypeContext type, Layouts layout)
    {
        _type = type;
        _layout = layout;
        _weight = type.Model.Members.Sum(member => WeightOf(member.Type));
        IsSmall = type.Model.Form.IsValueType && _weight <= Small && !type.Model.GuardsDepth(layout);
    }

    public bool IsSmall { get; }

    /// <summary>The attribute for a pass that others call.</summary>
    public string Attribute => IsSmall ? Syntax.Inline : Syntax.NeverInline;

    /// <summary>Whether the static passes of these types fit one method.</summary>
    public static bool CanShare(IEnumerable<CanonicalShape> shapes) =>
        shapes.Sum(shape => (long)(shape.StaticSize ?? 0) / BytesOfOne) <= Full;

    /// <summary>The code for one member, or the call of a helper that holds it.</summary>
    /// <param name="verb">What to name the helper after.</param>
    /// <param name="returns">The type of the code, which is an expression.</param>
    /// <param name="parameters">The names that the code uses, declared as parameters.</param>
    public string Place(MemberModel member, string code, string verb, string returns, params string[] parameters)
    {
        if (_weight <= Full || WeightOf(member.Type) < Composite)
        {
            return code;
        }

        string declared = Syntax.List(parameters);
        string helper = _type.Helpers.Declare($"{verb}{Syntax.Pascal(member.Name)}", $"frame {declared} {code}", (body, name) =>
            body.Line(Syntax.NeverInline).Line($"public static {returns} {name}({declared}) => {code};"));
        return $"{helper}({Syntax.List(parameters.Select(ArgumentFor))})";
    }

    private static string ArgumentFor(string parameter) =>
        (parameter.StartsWith("ref ", StringComparison.Ordinal) ? "ref " : "") + parameter.Substring(parameter.LastIndexOf(' ') + 1);

    private int WeightOf(WireType declared) => declared.For(_layout) switch
    {
        ListType or RegisteredType or CodecType => Composite,
        MapType => Full,
        NestedType nested => WeightOf(nested),
        EnumType or IntegerType { Bits: > 64 } => 2,
        var other => 1 + other.Parts().Sum(WeightOf),
    };

    // The canonical passes of any type are inlined, since they must be where both meet in EncodeWhole.
    private int WeightOf(NestedType nested) =>
        _layout != Layouts.Canonical ? (nested.IsReference ? 1 : Small / 2)
        : nested.Shape.StaticSize is { } size ? Math.Min(Full, 1 + (size / BytesOfOne) + (nested.Shape.HasDynamic ? Composite : 0))
        : Small;
}
