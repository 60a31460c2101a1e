using FuelCodegen.Transactions;

namespace FuelCodegen.Cli;

/// <summary>A field that differs. It is null on the side that lacks it.</summary>
/// <param name="At">The first byte that differs, counted from the field's start.</param>
internal sealed record Difference(LayoutField? A, LayoutField? B, int At, bool AffectsId);

/// <summary>Compares two encodings field by field. Fields are paired by path, so that one insertion does not make all after it differ.</summary>
internal static class Comparison
{
    public static IEnumerable<Difference> Of(Side a, Side b)
    {
        var inA = a.Fields.ToLookup(Key);
        var inB = b.Fields.ToLookup(Key);
        var paired = a.Fields.SelectMany(field => inB[Key(field)].Take(1), (left, right) => Compare(a, left, b, right)).OfType<Difference>();

        // Where a walk stopped at bad bytes, what it lacks is unknown rather than absent.
        var onlyInA = b.Error is null ? Unpaired(a, inB).Select(field => new Difference(field, null, 0, !field.IsMalleable)) : [];
        var onlyInB = a.Error is null ? Unpaired(b, inA).Select(field => new Difference(null, field, 0, !field.IsMalleable)) : [];
        return paired.Concat(onlyInA).Concat(onlyInB).OrderBy(difference => (difference.A ?? difference.B)!.Offset);
    }

    private static (string, LayoutFieldKind) Key(LayoutField field) => (field.Path, field.Kind);

    private static Difference? Compare(Side a, LayoutField left, Side b, LayoutField right)
    {
        var (first, second) = (a.Raw(left), b.Raw(right));
        return first.Span.SequenceEqual(second.Span)
            ? null
            : new Difference(left, right, first.Span.CommonPrefixLength(second.Span), !(left.IsMalleable && right.IsMalleable) && !a.AsNodeHolds(left).SequenceEqual(b.AsNodeHolds(right)));
    }

    /// <summary>The fields that the other side lacks. A whole input or output is one of them: its tag.</summary>
    private static IEnumerable<LayoutField> Unpaired(Side side, ILookup<(string, LayoutFieldKind), LayoutField> other)
    {
        string? within = null;
        foreach (var field in side.Fields.Where(field => field.Length > 0 && !other.Contains(Key(field))))
        {
            if (within is null || !field.Path.StartsWith(within, StringComparison.Ordinal))
            {
                within = field.Kind == LayoutFieldKind.Tag ? $"{field.Path}." : null;
                yield return field;
            }
        }
    }
}

/// <summary>One of the two transactions of a comparison, as far as it can be read.</summary>
internal sealed class Side
{
    private readonly ReadOnlyMemory<byte> _raw;
    private readonly ReadOnlyMemory<byte> _reencoded;

    public Side(Entry entry, DecodeOptions options)
    {
        var bytes = entry.Problem is null ? entry.Bytes : default;
        var walk = Canonical.WalkBytes<Transaction>(bytes, options);
        (_raw, _reencoded, Fields, Error) = (bytes, bytes, walk.Fields, walk.Error);
        if (Error is null)
        {
            Transaction = Canonical.Decode<Transaction>(bytes.Span, options);
            _reencoded = Canonical.Encode(Transaction);
            int trailing = bytes.Length - _reencoded.Length;
            Fields = trailing == 0 ? Fields : [.. Fields, new LayoutField("(trailing)", LayoutFieldKind.Content, _reencoded.Length, trailing, 0, $"{trailing} more", IsMalleable: true)];
        }
    }

    public Transaction? Transaction { get; }

    public IReadOnlyList<LayoutField> Fields { get; }

    public DecodeException? Error { get; }

    public ReadOnlyMemory<byte> Raw(LayoutField field) => _raw.Slice(field.Offset, field.Length);

    /// <summary>A field without the padding and unused values that lenient decoding drops, and that no id depends on.</summary>
    public ReadOnlySpan<byte> AsNodeHolds(LayoutField field) => _reencoded.Span.Slice(field.Offset, field.Length);
}
