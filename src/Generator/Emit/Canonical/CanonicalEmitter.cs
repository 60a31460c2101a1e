using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>The canonical layout's share of a file: the codec, offsets, field traits and views.</summary>
internal sealed class CanonicalEmitter(TypeContext type) : ILayoutEmitter
{
    private readonly CanonicalContext _context = new(type);

    public IEnumerable<string> Table => CanonicalTable.Lines(type.Model, _context.Layout);

    public IEnumerable<string> Interfaces => type.Model.Traits.Select(use => $"{use.Trait.Name}<{type.Name}>").Prepend(_context.Interface);

    public IEnumerable<string> Recorded => new[]
    {
        _context.Layout.Shape.StaticSize is { } size ? $"StaticSize = {size}" : null,
        _context.Layout.Shape.HasDynamic ? null : "StaticOnly = true",
    }.OfType<string>();

    public void Emit(CodeWriter code)
    {
        if (type.Model.IsBroken)
        {
            code.Gap().Line($"static int {_context.Interface}.StaticSize => {type.ThrowBroken};")
                .Gap().Line($"{_context.Writing("EncodeStatic")} => {type.ThrowBroken};")
                .Gap().Line($"{_context.Reading(type.Name, "Decode")} => {type.ThrowBroken};");
        }
        else
        {
            new PassesEmitter(_context, code).EmitOwn();
        }

        var offsets = new OffsetEmitter(_context, code);
        type.Later("Offsets", offsets.Emit);
        type.Later("Field traits", new TraitUseEmitter(_context, offsets, code).Emit);
        if (type.Model.HasViews)
        {
            type.Later("Views", () =>
            {
                new ViewEmitter(_context, code, isMutable: false).Emit();
                new ViewEmitter(_context, code, isMutable: true).Emit();
            });
        }
    }
}
