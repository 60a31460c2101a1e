using FuelCodegen.Generator.Model;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit.Canonical.Members;

/// <summary>A marked type or a type parameter, which is its own codec.</summary>
internal sealed class NestedCode(NestedType nested) : MemberCode(nested, nested.Name)
{
    // A struct of fixed size costs no more to decode than to view, and as a value it can be overwritten whole.
    public override bool IsViewedAsValue => nested is { IsUnmanaged: true, Shape.IsFixed: true };

    public override ViewItem View(string at, bool isMutable)
    {
        string view = nested.HasViews ? $"{Type}.{(isMutable ? GeneratedNames.MutableView : GeneratedNames.View)}" : $"{Syntax.Views}.ValueView<{Type}>";
        return IsViewedAsValue ? base.View(at, isMutable) : new ViewItem(view, $"new {view}({at})");
    }
}
