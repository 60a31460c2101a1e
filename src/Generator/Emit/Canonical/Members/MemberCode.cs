using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

/// <summary>What a view shows a member as, and the expression that gives it.</summary>
/// <param name="Note">A sentence for the member's docs, with a leading space.</param>
internal sealed record ViewItem(string Type, string Expression, string Note = "");

/// <summary>
/// The code for one kind of member. Every kind has a runtime codec, and by default every operation goes through it.
/// A kind overrides an operation only where it has a shorter or faster way.
/// </summary>
/// <param name="codec">The type that implements <c>ICanonical&lt;T&gt;</c> for it.</param>
internal abstract class MemberCode(WireType type, string codec)
{
    public string Type => type.Name;

    public string Codec => codec;

    /// <summary>The type arguments of a runtime method that has an overload for a type that is its own codec.</summary>
    public string Arguments => codec == Type ? $"<{Type}>" : BothArguments;

    public string BothArguments => $"<{Type}, {codec}>";

    /// <summary>Whether some bytes are no value of it.</summary>
    public virtual bool CanFail => true;

    public virtual bool IsByteString => false;

    /// <summary>Whether a view shows it as its C# value, and not as a span or another view.</summary>
    public virtual bool IsViewedAsValue => true;

    /// <summary>The type arguments where the compiler can infer them from a value, if the type is its own codec.</summary>
    private string Inferred => codec == Type ? "" : BothArguments;

    /// <param name="hint">What to name helpers after.</param>
    public static MemberCode For(WireType type, string hint, HelperClass helpers) => type.For(Layouts.Canonical) switch
    {
        IntegerType integer => new IntegerCode(integer),
        BooleanType boolean => new BooleanCode(boolean),
        EnumType enumeration => new EnumCode(enumeration, helpers),
        FixedBytesType bytes => new FixedBytesCode(bytes),
        StringType text => new StringCode(text),
        ListType { IsBytes: true } bytes => new BytesCode(bytes, hint, helpers),
        ListType list => new ListCode(list, For(list.Element, hint + "Element", helpers), hint, helpers),
        OptionalType optional => new OptionalCode(optional, For(optional.Inner, hint + "Value", helpers), hint, helpers),
        NestedType nested => new NestedCode(nested),
        CodecType custom => new CustomCode(custom, hint, helpers),
        ConvertedType converted => new ConvertedCode(converted, For(converted.Wire, hint + "Wire", helpers), hint, helpers),
        RegisteredType registered => new RegisteredCode(registered),
        HostedType hosted => new HostedCode(hosted, hint, helpers),
        var other => throw new InvalidOperationException($"The parser let through {other.Name}, which has no canonical form."),
    };

    /// <summary>The codec for the elements of a list: one that has loops of its own.</summary>
    public virtual string WithLoops(string hint, HelperClass helpers) =>
        codec == Type ? codec : LoopEmitter.Derive(helpers, $"{hint}Elements", Layouts.Canonical, Type, codec);

    public virtual string WriteInPart(int offset, int size, string value) => $"part.WriteNested{Inferred}({offset}, {size}, {value})";

    public virtual string WriteStatic(string value) => $"writer.WriteStatic{Inferred}({value})";

    public virtual string WriteDynamic(string value) => $"writer.WriteDynamic{Inferred}({value})";

    public virtual string SizeOfStatic(string value) => $"sizer.SizeOfStatic{Inferred}({value})";

    public virtual string SizeOfDynamic(string value) => $"sizer.SizeOfDynamic{Inferred}({value})";

    public string Measure(string offset) => $"reader.Measure{Arguments}(part, {offset})";

    public virtual string Read(int offset) => $"reader.ReadNested{Arguments}(part, {offset})";

    public virtual string Skip(int offset) => $"reader.Skip{Arguments}(part, {offset})";

    /// <summary>The member's bytes in the input, for an invariant; null if it is no run of bytes.</summary>
    public virtual string? PeekBytes(int offset) => null;

    /// <param name="at">The cursor that stands at it.</param>
    public virtual ViewItem View(string at, bool isMutable) => new(Type, $"{at}.Read{Arguments}()");

    /// <summary>The statement that overwrites it in place; null if it cannot be.</summary>
    public virtual string? Overwrite(string at, string value) => IsViewedAsValue && CanonicalShapes.Of(type).IsFixed ? $"{at}.Write{Inferred}({value})" : null;
}

/// <summary>A kind whose codec is one of the runtime's, with public methods that can be called by name.</summary>
internal abstract class BuiltInCode(WireType type, string codec) : MemberCode(type, codec)
{
    public override string WriteStatic(string value) => $"{Codec}.EncodeStatic({value}, ref writer)";

    public override string WriteDynamic(string value) => $"{Codec}.EncodeDynamic({value}, ref writer)";

    public override string SizeOfStatic(string value) => $"{Codec}.SizeOfStatic({value}, sizer)";

    public override string SizeOfDynamic(string value) => $"{Codec}.SizeOfDynamic({value}, sizer)";

    public override string Read(int offset) => $"{Codec}.Decode({From(offset)}, ref reader)";

    public override string Skip(int offset) => $"{Codec}.Skip({From(offset)}, ref reader)";

    private static string From(int offset) => offset == 0 ? "part" : $"part.Slice({offset})";
}

/// <summary>A kind whose codec in the runtime has loops over a list's elements already.</summary>
internal abstract class ScalarCode(WireType type, string codec) : BuiltInCode(type, codec)
{
    public override string WithLoops(string hint, HelperClass helpers) => Codec;
}
