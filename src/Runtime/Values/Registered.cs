namespace FuelCodegen.Codecs;

/// <summary>
/// What generated code has registered for a type argument or a plain value, by the type of the registration. Each assembly registers what it uses when it loads.
/// </summary>
internal static class Registered<TCodec>
    where TCodec : class
{
    private static Entry? _entry;

    public static TCodec? Value => _entry?.Codec;

    /// <summary>Keeps the first registration. A type has one form in a program, so one with another is refused.</summary>
    public static void Add(TCodec codec, Type type, string form)
    {
        if (Interlocked.CompareExchange(ref _entry, new Entry(codec, form), null) is { } first && first.Form != form)
        {
            throw new InvalidOperationException(
                $"Two assemblies give {type} different bytes as a type argument or a plain value: {first.Form}, and {form}. "
                + "Give both the same [WireConversion] or [WireCodec], or hold the value in a marked record.");
        }
    }

    private sealed record Entry(TCodec Codec, string Form);
}

internal static class Unregistered
{
    public static NotSupportedException Error(Type type, string layout) => new(
        $"{type} has no {layout} form here. If it can have one, it came through generic code that the compiler could not follow: "
        + $"name it in [assembly: WireValue(typeof(...))]. If not, mark it [{layout}Serializable] or give it a [WireConversion].");
}
