namespace FuelCodegen;

/// <summary>A hand-written codec broke its contract. This is a bug in the codec, whatever the value or the bytes.</summary>
public sealed class CodecException : InvalidOperationException
{
    internal CodecException(Type codec, string fault)
        : base($"The codec {codec} {fault}.")
    {
        Codec = codec;
    }

    /// <summary>The codec at fault.</summary>
    public Type Codec { get; }
}
