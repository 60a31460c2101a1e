namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>A type and its codec in a sequential layout, as generated code calls on them.</summary>
/// <param name="Codec">One of the runtime's, with public methods, unless <see cref="IsExplicit"/>.</param>
internal sealed record MemberCodec(string Type, string Codec)
{
    /// <summary>
    /// Whether the codec implements its interface explicitly, as generated ones do, so that only generic methods can call it.
    /// </summary>
    public bool IsExplicit { get; init; } = Codec == Type;

    /// <summary>The fewest bytes that a value takes, if that is known here.</summary>
    public int? MinSize { get; init; }

    /// <summary>The type arguments of a runtime method that takes a codec.</summary>
    public string Arguments => $"<{Type}, {Codec}>";

    private string Shortest => Codec == Type ? $"<{Type}>" : Arguments;

    public string SizeOf(string value) => IsExplicit ? $"sizer.SizeOf{Shortest}({value})" : $"{Codec}.SizeOf({value}, sizer)";

    public string Write(string value) => IsExplicit ? $"writer.Write{Shortest}({value})" : $"{Codec}.Encode({value}, ref writer)";

    public string Read() => IsExplicit ? $"reader.Read{Shortest}()" : $"{Codec}.Decode(ref reader)";
}
