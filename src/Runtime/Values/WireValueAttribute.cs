using System.ComponentModel;

namespace FuelCodegen;

/// <summary>
/// Generates the code for a type that is used as a plain value or a type argument only through another assembly's generic code,
/// which the compiler cannot follow.
/// </summary>
/// <param name="type">The type. It gets every layout that can hold it.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class WireValueAttribute(Type type) : Attribute
{
    /// <summary>The type.</summary>
    public Type Type { get; } = type;
}

/// <summary>Sets apart the entry points for values of no marked type, since C# cannot overload on a constraint. Leave the argument out.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Unmarked;
