namespace FuelCodegen.Generator.Emit.Sequential;

/// <summary>A type and its codec in the packed or Postcard layout, as generated code calls on them.</summary>
/// <param name="Codec">One of the runtime's, with public methods, or the type itself, which implements the interface explicitly.</param>
internal sealed record MemberCodec(string Type, string Codec)
{
    /// <summary>The type arguments of a runtime method that takes a codec.</summary>
    public string Arguments => $"<{Type}, {Codec}>";

    public bool IsOwn => Codec == Type;

    public string SizeOf(string value) => IsOwn ? $"sizer.SizeOf<{Type}>({value})" : $"{Codec}.SizeOf({value}, sizer)";

    public string Write(string value) => IsOwn ? $"writer.Write<{Type}>({value})" : $"{Codec}.Encode({value}, ref writer)";

    public string Read() => IsOwn ? $"reader.Read<{Type}>()" : $"{Codec}.Decode(ref reader)";
}
