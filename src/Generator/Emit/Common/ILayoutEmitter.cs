using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Emit;

/// <summary>One layout's share of a type's generated part.</summary>
internal interface ILayoutEmitter
{
    /// <summary>The layout for people, as plain lines. It heads the file, and shows when hovering over the type.</summary>
    IEnumerable<string> Table { get; }

    IEnumerable<string> Interfaces { get; }

    /// <summary>What the layout adds to the [WireType] that other assemblies read, as named arguments.</summary>
    IEnumerable<string> Recorded { get; }

    /// <summary>Writes the passes. Offsets, views and the like go through <see cref="TypeContext.Later"/>.</summary>
    void Emit(CodeWriter code);
}
