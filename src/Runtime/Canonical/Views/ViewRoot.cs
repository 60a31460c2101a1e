namespace FuelCodegen.Views;

/// <summary>
/// The outermost type of a view. When a view meets bad bytes, it asks the root to decode them all: so it throws
/// the very error that decoding does, and carries no path while all is well.
/// </summary>
internal abstract class ViewRoot(DecodeOptions options, bool isWritable)
{
    public DecodeOptions Options { get; } = options;

    public bool IsWritable { get; } = isWritable;

    public abstract DecodeException? Diagnose(ReadOnlySpan<byte> input);

    /// <summary>Checks a value of this type, wherever in the input it lies.</summary>
    public abstract void Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader);
}

internal sealed class ViewRoot<T>(DecodeOptions options, bool isWritable) : ViewRoot(options, isWritable)
    where T : ICanonical<T>
{
    private static ViewRoot<T> _readOnly = new(DecodeOptions.Strict, isWritable: false);
    private static ViewRoot<T> _writable = new(DecodeOptions.Strict, isWritable: true);

    /// <summary>The root for any options. Only a change of options allocates.</summary>
    public static ViewRoot For(DecodeOptions options, bool isWritable)
    {
        ref var last = ref isWritable ? ref _writable : ref _readOnly;
        var root = last;
        return ReferenceEquals(root.Options, options) ? root : last = new ViewRoot<T>(options, isWritable);
    }

    public override DecodeException? Diagnose(ReadOnlySpan<byte> input) => Canonical.TryDecode<T>(input, out _, out _, out var error, Options) ? null : error;

    public override void Validate(ReadOnlySpan<byte> part, ref CanonicalReader reader)
    {
        try
        {
            reader.ValidateNested<T, T>(part);
        }
        catch (Exception refusal) when (DecodeState.IsRefusal(refusal))
        {
            reader.FailThrown(refusal);
        }
    }
}
