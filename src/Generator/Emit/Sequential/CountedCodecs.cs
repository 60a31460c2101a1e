using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>
/// Picks the runtime's codec for each kind of member, in a layout that writes counts and flags. A layout adds only its scalars.
/// </summary>
/// <param name="sizeOfCount">The fewest bytes of a count, a tag or an optional's flag.</param>
internal abstract class CountedCodecs(Layouts layout, int sizeOfCount, HelperClass helpers)
{
    public Layouts Layout => layout;

    protected HelperClass Helpers => helpers;

    protected string Prefix { get; } = $"{Syntax.Codecs}.{layout}";

    /// <summary>The size of a variant's tag.</summary>
    public abstract int SizeOfTag(ulong tag);

    /// <summary>Writes the members that let this layout skip its general passes for some types.</summary>
    public virtual void EmitShortcuts(TypeContext type, IReadOnlyList<MemberCodec> members, CodeWriter code)
    {
    }

    /// <param name="hint">What to name helpers after.</param>
    public MemberCodec For(WireType declared, string hint)
    {
        var type = declared.For(layout);
        return Own(type, hint) ?? type switch
        {
            StringType => new(type.Name, $"{Prefix}String") { MinSize = sizeOfCount },
            FixedBytesType bytes => new(type.Name, type.Name) { MinSize = bytes.Length },
            NestedType => new(type.Name, type.Name),
            RegisteredType => new(type.Name, $"{Prefix}Of<{type.Name}>"),
            HostedType hosted => Host(hosted.Model, hint),
            CodecType { IsTrusted: true } trusted => new(type.Name, trusted.Codec) { IsExplicit = true },
            CodecType custom => Alias(type, hint, $"Custom<{type.Name}, {custom.Codec}>"),
            ConvertedType converted => Alias(type, hint, $"Converted<{converted.Arguments}, {For(converted.Wire, hint + "Wire").Codec}>"),
            OptionalType optional =>
                Counted(type, hint, $"Optional<{type.Name}, {CodecArguments.Of(optional)}, {Part(optional.Inner, hint + "Value")}>"),
            ListType list => List(list, hint),
            _ => throw new InvalidOperationException($"The parser let through {type.Name}, which has no {layout} form."),
        };
    }

    /// <summary>The codec of a type that is its own in no layout, whose passes go into the helper class.</summary>
    public MemberCodec Host(TypeModel model, string hint)
    {
        string codec = HostedCodec.Declare(
            model, helpers, $"{hint}{layout}", layout, (type, code) => CountedEmitter.Passes(type, this, code));
        return new(model.Scope.Name, codec) { IsExplicit = true };
    }

    /// <summary>The codec of a kind that this layout writes in its own way, or null.</summary>
    protected abstract MemberCodec? Own(WireType type, string hint);

    protected MemberCodec Alias(WireType type, string hint, string codec) =>
        new(type.Name, helpers.Alias($"{hint}{layout}", Prefix + codec));

    protected MemberCodec Counted(WireType type, string hint, string codec) => Alias(type, hint, codec) with { MinSize = sizeOfCount };

    protected string Part(WireType type, string hint) => $"{type.Name}, {For(type, hint).Codec}";

    private MemberCodec List(ListType list, string hint)
    {
        string shape = CodecArguments.Of(list, helpers, layout, key => For(key, hint + "Key").Codec);
        string arguments = list.IsBytes
            ? $"{list.Name}, {shape}"
            : $"{list.Name}, {shape}, {list.Element.Name}, {Elements(list.Element, hint)}";
        string kind = list.IsBytes ? "Bytes" : "List";
        return list.Length is { } length
            ? Alias(list, hint, $"FixedLength{kind}<{arguments}, {CodecArguments.Length(length, helpers)}>")
            : Counted(list, hint, $"{kind}<{arguments}>");
    }

    /// <summary>The codec for a list's elements: one that has loops of its own.</summary>
    private string Elements(WireType element, string hint)
    {
        string codec = For(element, hint + "Element").Codec;
        bool isHelper = codec.StartsWith($"{helpers.Name}.", StringComparison.Ordinal);
        return isHelper ? LoopEmitter.Derive(helpers, $"{hint}Elements{layout}", layout, element.Name, codec) : codec;
    }
}
