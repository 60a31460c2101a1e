using System.Runtime.CompilerServices;

namespace FuelCodegen.Contracts;

/// <summary>Checks of arguments.</summary>
internal static class Required
{
    /// <summary>Reads a sequence once, and refuses null for it or in it.</summary>
    public static T[] All<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string? name = null)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(items, name);
        T[] all = [.. items];
        int missing = Array.FindIndex(all, item => item is null);
        return missing < 0 ? all : throw new ArgumentException($"Element {missing} is null.", name);
    }
}
