using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Packed;

/// <summary>A type's PackedView or its MutablePackedView: a ref struct that reads and writes members at their offsets.</summary>
internal sealed class PackedViewEmitter
{
    private const string Cursor = $"{Syntax.Views}.PackedCursor";
    private const string HowItWrites = "A write keeps the value valid, or throws and changes nothing.";
    private const string HowItChecks = "Opening checks its length and tag; each member is checked when it is read.";

    private readonly TypeContext _type;
    private readonly PackedLayout _layout;
    private readonly PackedCodecs _codecs;
    private readonly CodeWriter _code;
    private readonly bool _isMutable;
    private readonly string _name;
    private readonly NameScope _names;
    private readonly string _cursor;

    public PackedViewEmitter(TypeContext type, PackedLayout layout, PackedCodecs codecs, CodeWriter code, bool isMutable)
    {
        _type = type;
        _layout = layout;
        _codecs = codecs;
        _code = code;
        _isMutable = isMutable;
        _name = isMutable ? GeneratedNames.MutablePackedView : GeneratedNames.PackedView;
        _names = new NameScope(layout.Slots.Select(slot => slot.Member.Name));
        _cursor = _names.Fresh("_cursor");
    }

    public void Emit()
    {
        string display = $"<c>{Syntax.Xml(_type.Model.Scope.DisplayName)}</c>";
        _code.Summary(_isMutable
            ? $"Reads a packed {display} in place, and overwrites its members without changing its length. {HowItWrites}"
            : $"Reads a packed {display} in place, without decoding it. {HowItChecks}");
        using (_code.Line(_type.LayoutRemarks).Block($"public {_type.NewFor(_name)}readonly ref struct {_name}"))
        {
            _code.Line($"private readonly {Cursor} {_cursor};");
            Constructors();
            foreach (var slot in _layout.Slots)
            {
                Member(slot);
            }

            Convenience("ToValue", "Decodes the value.", $"{_type.Name} ToValue() => {_cursor}.Read<{_type.Name}, {_type.Name}>()");
            if (_isMutable)
            {
                string view = $"{_type.Name}.{GeneratedNames.PackedView}";
                Convenience("AsReadOnly", "A view of the same bytes that cannot write.", $"{view} AsReadOnly() => new({_cursor})");
            }
        }
    }

    private void Constructors()
    {
        string bytes = _isMutable ? "global::System.Span<byte>" : Syntax.ReadOnlyBytes;
        string open = _isMutable ? "OpenMutable" : "Open";
        string which = _layout.Shape.Size is null ? "takes all the bytes" : "the bytes start with";
        _code.Summary($"Views the value that {which}.")
            .Line($"/// <exception cref=\"{Syntax.Runtime}.DecodeException\">The bytes are too few, or have a wrong tag.</exception>")
            .Line($"public {_name}({bytes} bytes, {Syntax.Runtime}.DecodeOptions? options = null)"
                + $" : this({Cursor}.{open}<{_type.Name}>(bytes, options)) {{ }}");

        string checks = $".WithAtLeast({_layout.MinSize})"
            + (_layout.Tag is { } tag ? $".WithTag({tag})" : "")
            + (_isMutable && _type.Model.Hooks.Any(hook => !hook.IsRepair) ? ".Guarded()" : "");
        _code.Summary("For generated code.").Line(Syntax.Hidden).Line($"public {_name}({Cursor} cursor) => {_cursor} = cursor{checks};");
    }

    private void Member(PackedSlot slot)
    {
        // What comes after the one member of variable size is found from the end.
        string offset = slot.Offset is null ? $"{_cursor}.Length - {_layout.MinSize - slot.FixedBefore}" : $"{slot.Offset}";
        string length = slot.Size is null ? $"{_cursor}.Length - {_layout.MinSize}" : $"{slot.Size}";
        var (type, read, write) = Access(slot, $"{_cursor}.At({offset}, {length})");

        string member = slot.Member.Name;
        string named = $"<c>{Syntax.Xml(member)}</c>";
        string declaration = $"public {Syntax.NewIfHiding(member)}{type} {Syntax.Identifier(member)}";
        _code.Summary($"{named} ({slot.Form.Name}){(slot.Offset is null ? "" : $" at offset {slot.Offset}")}.");
        if (_isMutable && write is not null)
        {
            using (_code.Block(declaration))
            {
                _code.Line($"get => {read};").Line($"set => {write};");
            }
        }
        else
        {
            _code.Line($"{declaration} => {read};");
        }

        string property = GeneratedNames.Offset(member);
        Convenience(property, $"Where {named} starts in the viewed bytes.", $"int {property} => {_cursor}.Offset + {offset}");
    }

    /// <summary>What a member is shown as, the expression that gives it, and the one that overwrites it if it can be.</summary>
    private (string Type, string Read, string? Write) Access(PackedSlot slot, string at)
    {
        switch (slot.Form.Type)
        {
            case StringType:
                return (Syntax.ReadOnlyBytes, $"{at}.ReadUtf8()", null);
            case ListType when slot.Form.Element is null:
                return (Syntax.ReadOnlyBytes, $"{at}.Bytes", $"{at}.WriteBytes(value)");
            case ListType:
                var element = _codecs.ForElements(slot);
                string list = $"{Syntax.Views}.{(_isMutable ? "Mutable" : "")}PackedListView<{element.Type}>";
                string writeItem = _isMutable ? $", static (at, item) => at.Write{element.Arguments}(item)" : "";
                return (list, $"new({at}, static at => at.Read{element.Arguments}(){writeItem})", null);

            // A struct of fixed size costs no more to decode than to view, and as a value it can be overwritten whole.
            case NestedType { HasPackedViews: true } nested when !nested.IsUnmanaged || slot.Size is null:
                return ($"{nested.Name}.{_name}", $"new({at})", null);
            default:
                var codec = _codecs.For(slot);
                string read = slot.Form.Type is FixedBytesType ? $"ReadFixed<{codec.Type}>"
                    : PackedCodecs.IsPlainInteger(slot.Form) ? $"ReadInteger<{codec.Type}>"
                    : $"Read{codec.Arguments}";
                return (codec.Type, $"{at}.{read}()", slot.Size is null ? null : $"{at}.Write{codec.Arguments}(value)");
        }
    }

    private void Convenience(string name, string summary, string member)
    {
        if (_names.TryClaim(name))
        {
            _code.Summary(summary).Line($"public {member};");
        }
    }
}
