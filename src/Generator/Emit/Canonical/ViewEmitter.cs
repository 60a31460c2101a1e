using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>A type's View or its MutableView: a ref struct that reads members from encoded bytes, where they lie.</summary>
internal sealed class ViewEmitter
{
    private const string Cursor = $"{Syntax.Views}.ViewCursor";
    private const string HowItWrites = "A write keeps the encoding canonical, or throws and changes nothing.";
    private const string HowItChecks = "Opening checks its tags and that its static part is there; each member is checked when it is read.";

    private readonly CanonicalContext _context;
    private readonly CodeWriter _code;
    private readonly bool _isMutable;
    private readonly string _name;
    private readonly NameScope _names;
    private readonly string _cursor;

    public ViewEmitter(CanonicalContext context, CodeWriter code, bool isMutable)
    {
        _context = context;
        _code = code;
        _isMutable = isMutable;
        _name = isMutable ? GeneratedNames.MutableView : GeneratedNames.View;
        _names = new NameScope(context.Layout.Slots.Select(slot => slot.Member.Name));
        _cursor = _names.Fresh("_cursor");
    }

    private string Type => _context.Type.Name;

    public void Emit()
    {
        string self = $"{Type}.{_name}";
        string contract = $"{Syntax.Views}.IView<{self}, {Type}>";
        string display = $"<c>{Syntax.Xml(_context.Model.Scope.DisplayName)}</c>";
        _code.Summary(_isMutable
            ? $"Reads an encoded {display} in place, and overwrites its fixed-size members. {HowItWrites}"
            : $"Reads an encoded {display} in place, without decoding it. {HowItChecks}");
        _code.Line(_context.Type.LayoutRemarks);
        using (_code.Block($"public {_context.Type.NewFor(_name)}readonly ref struct {_name} : {contract}"))
        {
            _code.Line($"private readonly {Cursor} {_cursor};");
            Constructors();
            if (_context.Model.IsUnion)
            {
                Variants();
            }

            foreach (var slot in _context.Layout.Slots)
            {
                Member(slot);
            }

            Convenience("Offset", "Where this value starts in the viewed bytes.", $"int Offset => {_cursor}.Offset");
            Convenience("ToValue", "Decodes the value.", $"{Type} ToValue() => {_cursor}.Read<{Type}>()");
            Convenience(
                "Validate",
                "Makes every check of decoding on this value's own bytes, and allocates nothing.",
                $"void Validate() => {_cursor}.Validate<{Type}>()");
            if (_isMutable)
            {
                string view = $"{Type}.{GeneratedNames.View}";
                Convenience("AsReadOnly", "A view of the same bytes that cannot write.", $"{view} AsReadOnly() => new({_cursor})");
            }

            _code.Gap()
                .Line($"static {self} {contract}.Open({Cursor} cursor) => new(cursor);")
                .Line($"{Type} {contract}.ToValue() => {_cursor}.Read<{Type}>();");
        }
    }

    private void Constructors()
    {
        string bytes = _isMutable ? "global::System.Span<byte>" : Syntax.ReadOnlyBytes;
        string open = _isMutable ? "OpenMutable" : "Open";
        _code.Summary("Views the value that the bytes start with.")
            .Line($"/// <exception cref=\"{Syntax.Runtime}.DecodeException\">The static part is cut short, or has a wrong tag.</exception>")
            .Line($"public {_name}({bytes} bytes, {Syntax.Runtime}.DecodeOptions? options = null)"
                + $" : this({Cursor}.{open}<{Type}>(bytes, options)) {{ }}");

        // Measuring has looked at a union's tag, unless all its variants have one size.
        string checks = string.Concat(_context.Layout.Header.Select(CheckOf));
        if (_context.Model is { IsUnion: true, IsBroken: false } && _context.Layout.Shape.StaticSize is not null)
        {
            int offset = CanonicalLayout.TagOffset(_context.Model.Header);
            string tags = string.Join(" or ", _context.Model.Variants.Select(variant => variant.Tag));
            checks += $".WithKnownTag<{Type}>(cursor.ReadUInt64({offset}) is {tags})";
        }

        if (_isMutable && !_context.Model.IsUnion && _context.Model.Hooks.Any(hook => !hook.IsRepair))
        {
            checks += $".Guarded<{Type}>()";
        }

        _code.Summary("For generated code.").Line(Syntax.Hidden).Line($"public {_name}({Cursor} cursor) => {_cursor} = cursor{checks};");
    }

    private static string CheckOf(HeaderWord word) =>
        word.IsTag ? $".WithTag({word.Offset}, {word.Value})" : $".WithPrefix({word.Offset}, {word.Value})";

    private void Variants()
    {
        int offset = CanonicalLayout.TagOffset(_context.Model.Header);
        Convenience("Tag", "The tag of the variant that is here.", $"ulong Tag => {_cursor}.ReadUInt64({offset})");
        var names = new NameScope([]);
        foreach (var variant in _context.Model.Variants)
        {
            string name = names.Fresh(Syntax.Pascal(variant.SimpleName));
            string named = $"<c>{Syntax.Xml(variant.SimpleName)}</c>";
            string view = $"{variant.Name}.{_name}";
            Convenience($"Is{name}", $"Whether the variant here is {named}.", $"bool Is{name} => Tag == {variant.Tag}");
            if (variant.ViewAccess is { } access)
            {
                Convenience(
                    $"As{name}",
                    $"The {named} that is here. Another variant throws <see cref=\"global::System.InvalidCastException\"/>.",
                    $"{view} As{name}() => new({_cursor}.AsVariant({offset}, {variant.Tag}, {Syntax.Literal(variant.SimpleName)}))",
                    access);
                _code.Summary($"Gives the {named} that is here, or returns false for another variant.");
                using (_code.Block($"{access} bool TryAs{name}(out {view} view)"))
                {
                    _code.Line($"bool matches = Tag == {variant.Tag};")
                        .Line($"view = matches ? new({_cursor}) : default;")
                        .Line("return matches;");
                }
            }
        }
    }

    private void Member(Slot slot)
    {
        string member = slot.Member.Name;
        string at = At(slot);
        var item = _context[slot].View(at, _isMutable);
        string declaration = $"public {Syntax.NewIfHiding(member)}{item.Type} {Syntax.Identifier(member)}";
        string place = slot.Offset is { } offset && slot.Shape.IsFixed ? $": {slot.Shape.StaticSize} bytes at offset {offset}" : "";
        _code.Summary($"<c>{Syntax.Xml(member)}</c>{place}.{item.Note}");
        if (_isMutable && _context[slot].Overwrite(at, "value") is { } write)
        {
            using (_code.Block(declaration))
            {
                _code.Line($"get => {item.Expression};").Line($"set => {write};");
            }
        }
        else
        {
            _code.Line($"{declaration} => {item.Expression};");
        }

        Offsets(slot, at);
    }

    private void Offsets(Slot slot, string at)
    {
        string member = slot.Member.Name;
        string name = GeneratedNames.Offset(member);
        string property = slot.ContentIsDynamic ? "DynamicOffset" : "Offset";
        Convenience(name, OffsetEmitter.Describe(slot, " in the viewed bytes"), $"int {name} => {at}.{property}");
        if (CanonicalShapes.HasElements(slot.Member.Type))
        {
            Convenience(
                GeneratedNames.OffsetAt(member),
                $"Where an element of <c>{Syntax.Xml(member)}</c> starts in the viewed bytes.",
                $"int {GeneratedNames.OffsetAt(member)}(int index) => this.{Syntax.Identifier(member)}.OffsetAt(index)");
        }
    }

    private void Convenience(string name, string summary, string member, string access = "public")
    {
        if (_names.TryClaim(name))
        {
            _code.Summary(summary).Line($"{access} {member};");
        }
    }

    /// <summary>The cursor at a member. Finding one that has no dynamic part never passes over those of the others.</summary>
    private string At(Slot slot)
    {
        if (IsDirect(slot))
        {
            return $"{_cursor}.At({slot.StaticOffset})";
        }

        bool isDynamic = slot.Shape.HasDynamic;
        string name = isDynamic ? "Locate" : "LocateStatic";
        string locate = _context.Type.Helpers.Declare(name, $"canonical {name}", (code, helper) => Locate(code, helper, isDynamic));
        return $"{locate}({_cursor}, {slot.Index})";
    }

    private static bool IsDirect(Slot slot) => slot.StaticOffset is not null && (slot.NoDynamicBefore || !slot.Shape.HasDynamic);

    private void Locate(CodeWriter code, string name, bool isDynamic)
    {
        var wanted = _context.Layout.Slots.Where(slot => !IsDirect(slot) && slot.Shape.HasDynamic == isDynamic).ToList();
        var last = wanted[wanted.Count - 1];
        using (code.Line(Syntax.NeverInline).Block($"public static {Cursor} {name}({Cursor} value, int member)"))
        {
            code.Line($"{CanonicalContext.Reader} reader = value.Reader();").Line($"{Syntax.ReadOnlyBytes} part = value.Part;");
            _context.EachSlot(code, Visit, beforeMove: isDynamic ? "value.ThrowIfFailed(reader);" : null, last);
        }

        void Visit(Slot slot)
        {
            if (wanted.Contains(slot))
            {
                string answer = $"return value.At(part, {slot.OffsetInRun}, reader); // {slot.Member.Name}";
                code.Line(slot == last ? answer : $"if (member == {slot.Index}) {answer}");
            }

            if (isDynamic && slot.Shape.HasDynamic && slot != last)
            {
                code.Line($"{_context[slot].Skip(slot.OffsetInRun)};");
            }
        }
    }
}
