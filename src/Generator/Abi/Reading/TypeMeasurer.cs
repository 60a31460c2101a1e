namespace FuelCodegen.Generator.Abi;

/// <summary>Walks each instance of each type once, to find its size and to hold it to the limits.</summary>
internal sealed class TypeMeasurer(SpellingBudget budget)
{
    private const int Word = 8;

    private readonly Dictionary<AbiType, Extent> _extents = [];
    private readonly Dictionary<AbiType, AbiSize> _sizes = [];

    public IReadOnlyDictionary<AbiType, AbiSize> Sizes => _sizes;

    /// <param name="where">The place that uses the type, for a fault.</param>
    public void Measure(AbiType type, JsonValue where) => Measure(type, where, level: 1);

    private static int? Cut(long? size) => size is { } known ? (int)Math.Min(known, int.MaxValue) : null;

    private static long? Sum(List<Extent> parts) => parts.Aggregate((long?)0, (sum, part) => sum + part.Size.Max);

    private static (long Min, long? Max) SizeOf(AbiType type, List<Extent> parts) => type switch
    {
        AbiScalar scalar => (scalar.Size ?? Word, scalar.Size),
        AbiText text => (text.Length, text.Length),
        AbiList { Length: { } length } => ((long)length * parts[0].Size.Min, (long)length * parts[0].Size.Max),
        AbiList => (Word, null),
        AbiNamed { Declaration.IsEnum: true } when parts.Count == 0 => (Word, Word),
        AbiNamed { Declaration.IsEnum: true } =>
            ((long)Word + parts.Min(part => part.Size.Min), Sum(parts) is null ? null : (long)Word + parts.Max(part => part.Size.Max)),
        _ => (parts.Sum(part => (long)part.Size.Min), Sum(parts)),
    };

    private Extent Measure(AbiType type, JsonValue where, int level)
    {
        if (level > AbiLimits.TypeDepth)
        {
            throw TooDeep(where);
        }

        if (_extents.TryGetValue(budget.Spend(type, where), out var known))
        {
            return level + known.Depth - 1 <= AbiLimits.TypeDepth ? known : throw TooDeep(where);
        }

        IEnumerable<AbiType> inner = type switch
        {
            AbiList list => [list.Element],
            AbiTuple tuple => tuple.Elements,
            AbiNamed named => named.MemberTypes(),
            _ => [],
        };
        var parts = inner.Select(part => Measure(part, where, level + 1)).ToList();

        // An enum holds one of its variants at a time.
        var counts = parts.Select(part => part.Values).Append(0);
        int values = 1 + (type is AbiNamed { Declaration.IsEnum: true } ? counts.Max() : counts.Sum());
        if (values > AbiLimits.Values)
        {
            throw AbiException.TooLarge(where.Span, "one value holds more values", AbiLimits.Values);
        }

        var (min, max) = SizeOf(type, parts);
        _sizes[type] = new AbiSize(Cut(min)!.Value, Cut(max));
        return _extents[type] = new Extent(_sizes[type], 1 + parts.Select(part => part.Depth).Append(0).Max(), values);
    }

    public static AbiException TooDeep(JsonValue where) =>
        AbiException.TooLarge(where.Span, "its types are nested deeper", AbiLimits.TypeDepth);

    private readonly record struct Extent(AbiSize Size, int Depth, int Values);
}
