using FuelCodegen.Generator.Layout;
using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical;

/// <summary>Implements a type's field traits. It does so explicitly, so that they work even where the user has taken a name.</summary>
internal sealed class TraitUseEmitter(CanonicalContext context, OffsetEmitter offsets, CodeWriter code)
{
    private readonly TypeContext _type = context.Type;

    public void Emit()
    {
        foreach (var trait in context.Model.Traits.Select(use => use.Trait))
        {
            var slot = context.Model.IsBroken ? null : context.Layout.Slots.FirstOrDefault(slot => slot.Member.Name == trait.Member);
            string with = GeneratedNames.With(trait.Member);
            string copy = Or(slot, found => Copy(found.Member));
            if (_type.Names.TryClaim(with))
            {
                string modifiers = _type.NewForMethod(with, trait.Type) + _type.ReadOnly;
                code.Summary($"A copy with another <c>{Syntax.Xml(trait.Member)}</c>.")
                    .Line($"public {modifiers}{_type.Name} {with}({trait.Type} value) => {copy};");
            }

            string value = Or(slot, found => _type.Get(found.Member, "this"));
            code.Gap()
                .Line($"{trait.Type} {trait.Name}.{Syntax.Identifier(trait.Member)} => {value};")
                .Line($"int {trait.Name}.{GeneratedNames.Offset(trait.Member)} => {Or(slot, offsets.Offset)};");
            if (trait.HasElements)
            {
                code.Line($"int {trait.Name}.{GeneratedNames.OffsetAt(trait.Member)}(int index) => {Or(slot, offsets.OffsetAt)};")
                    .Line($"int[] {trait.Name}.{GeneratedNames.ElementOffsets(trait.Member)}() => {Or(slot, offsets.ElementOffsets)};");
            }

            code.Line($"{_type.Name} {trait.Name}<{_type.Name}>.{with}({trait.Type} value) => {copy};");
        }
    }

    // A broken type's traits only throw.
    private string Or(Slot? slot, Func<Slot, string> expression) => slot is null ? _type.ThrowBroken : expression(slot);

    // Cloning keeps what is off the wire. Only a member that cannot be set on a clone needs the value built anew.
    private string Copy(MemberModel changed)
    {
        string member = Syntax.Identifier(changed.Name);
        bool hasWith = context.Model.Form.IsRecord || context.Model.Form.IsValueType;
        if (changed is { IsForbidden: false, Setter: Setter.Init or Setter.Set } && hasWith)
        {
            return $"this with {{ {member} = value }}";
        }

        if (changed is not { IsForbidden: false, Setter: Setter.Set })
        {
            return _type.IfExact(_type.Construct(other => other == changed ? "value" : _type.Get(other, "this")));
        }

        string helper = _type.Helpers.Declare(GeneratedNames.With(changed.Name), $"with {changed.Name}", (body, name) =>
        {
            using (body.Block($"public static {_type.Name} {name}({_type.Name} original, {changed.Type.Name} value)"))
            {
                body.Line($"{_type.Name} copy = ({_type.Name})original.MemberwiseClone();")
                    .Line($"copy.{member} = value;")
                    .Line("return copy;");
            }
        });
        return $"{helper}(this, value)";
    }
}
