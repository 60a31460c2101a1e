using System.Collections;
using System.Collections.Immutable;
using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace FuelCodegen.Codecs;

/// <summary>For generated code: prints a record's member by its content, where its own ToString would give the name of its type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ValueText
{
    private const int MaxBytes = 64;
    private const int MaxElements = 32;

    // An element prints itself, and may lead back to its list. These two bound one member's text, through all the records in it.
    private const int MaxDepth = 8;
    private const int MaxElementsInAll = 1024;

    private static ImmutableArray<Func<object, object?>> _registered = [];

    [ThreadStatic]
    private static int _depth;

    [ThreadStatic]
    private static int _printed;

    /// <summary>Appends a member. As in any record, null is no text and a string has no quotes.</summary>
    /// <param name="builder">Where the text goes.</param>
    /// <param name="value">The member's value.</param>
    /// <param name="standIn">Gives what to print for a value, at any depth, that only the compiler can look into; else that value.</param>
    public static void Append(StringBuilder builder, object? value, Func<object, object?>? standIn = null)
    {
        if (value is null or string)
        {
            builder.Append(value);
            return;
        }

        _printed = _depth == 0 ? 0 : _printed;
        new Printer(builder, standIn).Value(value);
    }

    /// <summary>Adds a stand-in for the type arguments of an assembly, which a generic record's own code cannot name.</summary>
    public static void Register(Func<object, object?> standIn) => ImmutableInterlocked.Update(ref _registered, known => known.Add(standIn));

    /// <summary>Whether a value's ToString gives only the name of its type.</summary>
    public static bool HasNoText(object value) => value.ToString() == value.GetType().ToString();

    private readonly struct Printer(StringBuilder text, Func<object, object?>? standIn)
    {
        public void Value(object? value)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            switch (Shown(value) is { } shown ? BoxedGenerics.Open(shown) : null)
            {
                case null:
                    text.Append("null");
                    break;
                case string words:
                    text.Append(Printable.Quote(words));
                    break;
                case ITuple tuple:
                    Tuple(tuple);
                    break;
                case IEnumerable sequence when HasNoText(sequence):
                    Sequence(IsUnset(sequence) ? Unset(sequence) : sequence);
                    break;
                case var other:
                    text.Append(other);
                    break;
            }
        }

        // A wire value may need a stand-in of its own, and a conversion from a type to itself would never end.
        private object? Shown(object? value)
        {
            for (int step = 0; step < MaxDepth && value is not null && StandIn(value) is var next && next != value; step++)
            {
                value = next;
            }

            return value;
        }

        private object? StandIn(object value)
        {
            try
            {
                object? own = standIn is null ? value : standIn(value);
                return _registered.Aggregate(own, (found, other) => found == value ? other(value) : found);
            }
            catch (Exception refusal) when (refusal is not OutOfMemoryException)
            {
                // A value that its conversion refuses is just what a failed test or a log wants to show.
                return value;
            }
        }

        // The default of these two throws when it is read, and is written as an empty list.
        private static bool IsUnset(IEnumerable sequence) => sequence is ValueType
            && (sequence.IsOf(typeof(ImmutableArray<>)) || sequence.IsOf(typeof(ArraySegment<>)))
            && sequence.GetHashCode() == 0;

        private static IEnumerable Unset(IEnumerable sequence) =>
            sequence is IEnumerable<byte> ? Array.Empty<byte>() : Array.Empty<object>();

        private void Tuple(ITuple tuple)
        {
            text.Append('(');
            for (int i = 0; i < tuple.Length; i++)
            {
                text.Append(i == 0 ? "" : ", ");
                Value(tuple[i]);
            }

            text.Append(')');
        }

        private void Sequence(IEnumerable sequence)
        {
            // The runtime lets an array of sbyte, or of a one-byte enum, pass for one of bytes.
            if (sequence is IEnumerable<byte> bytes && (sequence is not Array || sequence.GetType() == typeof(byte[])))
            {
                Bytes(bytes);
                return;
            }

            _depth++;
            try
            {
                Elements(sequence);
            }
            finally
            {
                _depth--;
            }
        }

        private void Bytes(IEnumerable<byte> bytes)
        {
            byte[] first = [.. bytes.Take(MaxBytes + 1)];
            text.Append("0x").Append(Convert.ToHexStringLower(first, 0, Math.Min(first.Length, MaxBytes)));
            if (first.Length > MaxBytes)
            {
                Cut(bytes.TryGetNonEnumeratedCount(out int count) ? count : null, "bytes");
            }
        }

        private void Elements(IEnumerable sequence)
        {
            bool isMap = sequence is IDictionary;
            int shown = 0;
            text.Append(isMap ? '{' : '[');
            foreach (object? element in sequence)
            {
                text.Append(shown == 0 ? "" : ", ");
                if (shown++ == MaxElements || _depth > MaxDepth || _printed++ >= MaxElementsInAll)
                {
                    Cut((sequence as ICollection)?.Count, "in all");
                    break;
                }

                Element(element, isMap);
            }

            text.Append(isMap ? '}' : ']');
        }

        private void Element(object? element, bool isMap)
        {
            if (isMap && element is not null && BoxedGenerics.Open(element) is ITuple { Length: 2 } entry)
            {
                Value(entry[0]);
                text.Append(": ");
                Value(entry[1]);
            }
            else
            {
                Value(element);
            }
        }

        private void Cut(int? count, string unit) =>
            text.Append(count is null ? "..." : string.Create(CultureInfo.InvariantCulture, $"... ({count} {unit})"));
    }
}
