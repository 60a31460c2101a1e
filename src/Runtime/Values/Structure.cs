using System.Collections;

namespace FuelCodegen.Codecs;

/// <summary>
/// Compares lists, tuples and bytes by what they hold, where nothing is registered: the types of a Sway program register nothing.
/// </summary>
internal sealed class Structure : IEqualityComparer
{
    private static readonly Structure Instance = new();

    public static bool Applies<T>(T value) => value is IStructuralEquatable or ReadOnlyMemory<byte>;

    public static bool Equal(object? left, object? right) => left switch
    {
        ReadOnlyMemory<byte> bytes => right is ReadOnlyMemory<byte> other && bytes.Span.SequenceEqual(other.Span),
        IStructuralEquatable parts => parts.Equals(right, Instance),
        _ => Equals(left, right),
    };

    public static int Hash(object? value) => value switch
    {
        ReadOnlyMemory<byte> bytes => ElementWise.Hash(bytes.Span),
        IStructuralEquatable parts => parts.GetHashCode(Instance),
        _ => value?.GetHashCode() ?? 0,
    };

    bool IEqualityComparer.Equals(object? x, object? y) => Equal(x, y);

    int IEqualityComparer.GetHashCode(object obj) => Hash(obj);
}
