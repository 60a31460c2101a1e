using FuelCodegen.Generator.Emit.Sequential;
using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Packed;

/// <summary>The packed layout's share of a file: the codec, its size and offsets, and views.</summary>
internal sealed class PackedEmitter(TypeContext type) : ILayoutEmitter
{
    private const string Sizer = $"{Syntax.Runtime}.PackedSizer";

    private readonly TypeModel _model = type.Model;
    private readonly PackedLayout _layout = PackedLayout.Of(type.Model);
    private readonly PackedCodecs _codecs = new(type.Helpers);
    private readonly string _encoder = $"{Syntax.Runtime}.IPackedEncodable<{type.Name}>";

    public IEnumerable<string> Table => _layout.Lines(_model);

    public IEnumerable<string> Interfaces => [_model.IsEncodeOnly ? _encoder : $"{Syntax.Runtime}.IPacked<{type.Name}>"];

    public IEnumerable<string> Recorded =>
        _layout.Shape.Kind == PackedKind.Open ? [] : [$"PackedSize = {Syntax.Number(_layout.Shape.Size ?? -1)}"];

    public void Emit(CodeWriter code)
    {
        Passes(code);
        type.Later("Packed offsets", () => Constants(code));
        bool canBeViewed = _model.IsBroken ? !_model.IsEncodeOnly : _layout.CanBeViewed;
        if (!_model.IsUnion && canBeViewed && GeneratedNames.PackedViewsAreFree(_model.TakenNames))
        {
            type.Later("Packed views", () =>
            {
                new PackedViewEmitter(type, _layout, _codecs, code, isMutable: false).Emit();
                new PackedViewEmitter(type, _layout, _codecs, code, isMutable: true).Emit();
            });
        }
    }

    /// <summary>Implements the layout's interface, in the type's own part or in a class that hosts it.</summary>
    public void Passes(CodeWriter code)
    {
        var variants = _model.Variants.Select(variant => new MemberCodec(variant.Name, variant.Name));
        var passes = new PassEmitter(type, Layouts.Packed, _encoder, code, [.. variants]);
        passes.Encode(_layout.Tag, index => Write(_layout.Slots[index]), Guards());
        if (!_model.IsEncodeOnly)
        {
            passes.Decode(_layout.Tag, index => Read(_layout.Slots[index]), Guards());
        }

        code.Gap().Line($"static int {_encoder}.FixedSize => {FixedSize()};");
        if (_layout.Shape.Size is null)
        {
            passes.SizeOf(_layout.MinSize, _layout.Unfixed.Select(SizeOf));
        }
    }

    // A size that the compiler cannot know, such as a type argument's, may still be fixed.
    private string FixedSize() =>
        _model.IsBroken ? type.ThrowBroken
        : _layout.Shape.Size is { } size ? $"{size}"
        : _model.IsUnion || _model.IsRecursive ? $"{Sizer}.Variable"
        : _layout.Unfixed.Any(slot => slot.Form.Shape.Kind == PackedKind.Variable) ? $"{Sizer}.Variable"
        : Sum(_layout.MinSize, _layout.Unfixed);

    private string Sum(int constant, IEnumerable<PackedSlot> unfixed) =>
        unfixed.Aggregate($"{constant}", (sum, slot) => $"{Sizer}.AddFixedSize{_codecs.For(slot).Arguments}({sum})");

    /// <summary>The size of all that follows a member whose own size is no constant.</summary>
    private string After(PackedSlot slot) =>
        Sum(_layout.MinSize - slot.FixedBefore, _layout.Unfixed.Where(other => other.Index > slot.Index));

    /// <summary>What the compiler could not check: that no more than one member turns out to be variable.</summary>
    private IEnumerable<string> Guards() => _layout.Unfixed.Take(_model.IsEncodeOnly ? 0 : _layout.Unfixed.Count() - 1)
        .Select(slot => $"{Sizer}.ThrowIfAmbiguous{_codecs.For(slot).Arguments}({After(slot)}, typeof({type.Name}))");

    private string SizeOf(PackedSlot slot) => _codecs.For(slot).SizeOf(type.Get(slot.Member));

    // The writer's own method can name the member whose value does not fit.
    private string Write(PackedSlot slot) => slot.Form.Type is IntegerType or BigIntegerType && !PackedCodecs.IsPlainInteger(slot.Form)
        ? WriteNarrowed(slot)
        : _codecs.For(slot).Write(type.Get(slot.Member));

    private string WriteNarrowed(PackedSlot slot)
    {
        string method = slot.Form.IsSigned ? "WriteSigned" : "WriteUnsigned";
        string label = Syntax.Literal($"{_model.Scope.DisplayName}.{slot.Member.Name}");
        return $"writer.{method}({type.Get(slot.Member)}, {slot.Size * 8}, {label})";
    }

    private string Read(PackedSlot slot) => slot.Size is null && After(slot) is not "0" and var after
        ? $"reader.Read{_codecs.For(slot).Arguments}(leaving: {after})"
        : _codecs.For(slot).Read();

    private void Constants(CodeWriter code)
    {
        if (!_model.IsSettledBefore(_layout.Slots.Count) && type.Names.TryClaim(GeneratedNames.PackedSize))
        {
            code.Summary("The size of every value, which is known once the declaration has no error.");
            Unsettled(code, type.NewFor(GeneratedNames.PackedSize), GeneratedNames.PackedSize);
        }
        else if (_layout.Shape.Size is { } size && type.Names.TryClaim(GeneratedNames.PackedSize))
        {
            code.Summary("The size of every value's packed encoding in bytes.")
                .Line($"public {type.NewFor(GeneratedNames.PackedSize)}const int {GeneratedNames.PackedSize} = {size};");
        }

        if (_layout.Slots.Count == 0 || !type.Names.TryClaim(GeneratedNames.PackedOffsets))
        {
            return;
        }

        code.Summary("Where each member starts in the packed encoding: a constant, or after a member of variable length a method.")
            .Line(type.LayoutRemarks);
        using (code.Block($"public static {type.NewFor(GeneratedNames.PackedOffsets)}class {GeneratedNames.PackedOffsets}"))
        {
            foreach (var slot in _layout.Slots)
            {
                Offset(code, slot);
            }
        }
    }

    private void Unsettled(CodeWriter code, string modifier, string name) =>
        code.Line($"public {modifier}static int {name} => {type.ThrowBroken};");

    private void Offset(CodeWriter code, PackedSlot slot)
    {
        string name = Syntax.Identifier(slot.Member.Name);
        string place = slot.Offset is null ? " in this value's bytes" : $": always at byte {slot.Offset}";
        code.Summary($"Where <c>{Syntax.Xml(slot.Member.Name)}</c> starts{place}.");
        if (_model.SettledMembers is not null && _layout.Slots.Take(slot.Index).Any(other => other.Form.Shape.Kind == PackedKind.Variable))
        {
            code.Line($"public static int {name}(in {type.Name} value) => {type.ThrowBroken};");
            return;
        }

        if (_model.SettledMembers is not null && (slot.Offset is null || !_model.IsSettledBefore(slot.Index)))
        {
            Unsettled(code, Syntax.NewIfHiding(slot.Member.Name), name);
            return;
        }

        if (slot.Offset is { } offset)
        {
            code.Line($"public {Syntax.NewIfHiding(slot.Member.Name)}const int {name} = {offset};");
            return;
        }

        using (code.Block($"public static int {name}(in {type.Name} value)"))
        {
            type.Check(code);
            var sizes = _layout.Unfixed.Where(other => other.Index < slot.Index).Select(SizeOf).Prepend($"{slot.FixedBefore}");
            code.Line($"{Sizer} sizer = {Sizer}.Default;")
                .Line($"return checked((int)({string.Join(" + ", sizes)}));");
        }
    }
}
