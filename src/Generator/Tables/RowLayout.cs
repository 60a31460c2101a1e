using System.Globalization;
using System.Text;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Parsing;
using FuelCodegen.Generator.Text;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tables;

/// <summary>
/// Spells out all that a type's bytes depend on in one layout. It names members, enum values and variants, so that swapping two is seen,
/// but no other types, which are free to move.
/// Databases store this text and open only with the same, so what it says of a type must never change.
/// </summary>
internal sealed class RowLayout
{
    // Types that share parts can spell out to any length, and a generic one can hold ever larger instances of itself.
    private const int RepeatsUpTo = 1 << 15;
    private const int MaxDepth = 64;

    private readonly StringBuilder _text = new();
    private readonly List<WireType> _parts = [];
    private readonly List<ConvertedType> _conversions = [];
    private readonly List<string> _open = [];
    private readonly Dictionary<string, int> _firstSpelled = [];
    private readonly TypeCatalog _catalog;
    private readonly Layouts _layout;

    public RowLayout(MemberSymbol row, WireType type, Layouts layout, TypeCatalog catalog)
    {
        _catalog = catalog;
        _layout = layout;
        Spell(type, row);
    }

    public string Text => _text.ToString();

    /// <summary>Every type within, at any depth, but for the marked types that only group others.</summary>
    public IReadOnlyList<WireType> Parts => _parts;

    /// <summary>Every converted type within. <see cref="Parts"/> has what each is written as.</summary>
    public IReadOnlyList<ConvertedType> Conversions => _conversions;

    public bool HasTags { get; private set; }

    private void Spell(WireType read, MemberSymbol declared)
    {
        var type = read.For(_layout);
        if (type is NestedType && type.SymbolIn(declared, _catalog) is INamedTypeSymbol marked)
        {
            SpellMarked(marked, type.Name);
            return;
        }

        if (type is ConvertedType converted)
        {
            _conversions.Add(converted);
            Spell(converted.Wire, declared);
            return;
        }

        if (type is HostedType tuple)
        {
            Join("{", tuple.Model.Members, ", ", "}", element =>
            {
                _text.Append(element.Name).Append(": ");
                Spell(element.Type, declared);
            });
            return;
        }

        _parts.Add(type);
        _text.Append(Word(type));
        if (type is EnumType && type.SymbolIn(declared, _catalog) is INamedTypeSymbol values)
        {
            SpellValues(values);
        }

        foreach (var (part, index) in type.Parts().Select((part, index) => (part, index)))
        {
            _text.Append(index == 0 ? "<" : ", ");
            Spell(part, declared);
        }

        _text.Append(type.Parts().Any() ? ">" : "");
    }

    private static string Word(WireType type) => type switch
    {
        IntegerType integer => (integer.IsSigned ? "i" : "u") + Syntax.Number(integer.Bits),
        BooleanType => "bool",
        StringType => "string",
        FixedBytesType bytes => "bytes" + Syntax.Number(bytes.Length),
        EnumType values => $"{(values.IsFlags ? "flags" : "enum")} {Word(values.Underlying)}",
        ListType { Length: { } length } => "array" + Syntax.Number(length),
        ListType { Shape: ListShape.Set } => "set",
        ListType { Shape: ListShape.Map } => "map",
        ListType => "list",
        OptionalType => "option",
        MapType => "map",
        FloatType number => "f" + Syntax.Number(number.Bits),
        CharacterType => "char",
        BigIntegerType => "integer",
        CodecType codec => "codec " + SimpleName(codec.Codec),
        _ => SimpleName(type.Name),
    };

    private static string SimpleName(string qualified) => qualified.Split('<')[0].Split('.', ':').Last();

    // Coin.V1 and Message.V1 may be variants of one union. The union's own name stays out, as does whatever holds it.
    private static string VariantName(INamedTypeSymbol variant)
    {
        var outside = variant.Unions().LastOrDefault()?.OriginalDefinition.AndContainers() ?? [];
        string name = variant.Name;
        for (var holder = variant.ContainingType;
            holder is not null && !outside.Any(holder.OriginalDefinition.Is);
            holder = holder.ContainingType)
        {
            name = $"{holder.Name}.{name}";
        }

        return name;
    }

    private void SpellValues(INamedTypeSymbol type)
    {
        var values = type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue)
            .Select(field => (field.Name, Number: Convert.ToDecimal(field.ConstantValue, CultureInfo.InvariantCulture)))
            .OrderBy(value => value.Number).ThenBy(value => value.Name, StringComparer.Ordinal);
        Join("(", values, ", ", ")", value =>
            _text.Append(value.Name).Append(" = ").Append(value.Number.ToString(CultureInfo.InvariantCulture)));
    }

    private void SpellMarked(INamedTypeSymbol type, string name)
    {
        if (_open.LastIndexOf(name) is >= 0 and var level)
        {
            _text.Append("outer").Append(Syntax.Number(_open.Count - level));
            return;
        }

        if (_open.Count >= MaxDepth || (_text.Length > RepeatsUpTo && _firstSpelled.ContainsKey(name)))
        {
            _text.Append("same").Append(Syntax.Number(_firstSpelled.TryGetValue(name, out int at) ? at : 0));
            return;
        }

        if (!_firstSpelled.ContainsKey(name))
        {
            _firstSpelled[name] = _text.Length;
        }

        _open.Add(name);
        if (type.IsUnion())
        {
            Join("(", UnionReader.VariantsOf(type, _catalog), " | ", ")", variant => SpellMarked(variant, variant.QualifiedName()));
        }
        else
        {
            SpellHeader(type);
            Join("{", _catalog.MembersOf(type).Where(member => !member.IsIgnored), ", ", "}", SpellMember);
        }

        _open.RemoveAt(_open.Count - 1);
    }

    private void SpellHeader(INamedTypeSymbol type)
    {
        var header = type.Header();
        bool isTagged = header.TaggedLayouts.Has(_layout);
        HasTags |= isTagged;
        _text.Append(_layout == Layouts.Canonical && header.UnionPrefix is { } outer ? $"prefix {outer} " : "")
            .Append(isTagged ? $"tag {header.Tag} {VariantName(type)} " : "")
            .Append(_layout == Layouts.Canonical && header.Prefix is { } own ? $"prefix {own} " : "");
    }

    private void SpellMember(MemberSymbol member)
    {
        _text.Append(member.Name).Append(": ");
        Spell(WireTypeReader.Read(_catalog, member), member);
        if (_layout == Layouts.Packed && member.Attributes.Find("PackedAsAttribute").Argument() is string solidity)
        {
            _text.Append(" as ").Append(solidity);
        }
    }

    private void Join<T>(string open, IEnumerable<T> items, string separator, string close, Action<T> spell)
    {
        _text.Append(open);
        string before = "";
        foreach (var item in items)
        {
            _text.Append(before);
            spell(item);
            before = separator;
        }

        _text.Append(close);
    }
}
