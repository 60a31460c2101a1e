using System.Collections;
using System.Reflection;

namespace FuelCodegen.Generator.Tests.RandomDeclarations;

/// <summary>A member or element as reflection sees it. Nothing here asks the generator or the runtime.</summary>
internal sealed record Reflected(Type Type, NullabilityInfo? Nullability = null, int? Length = null)
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>What an optional holds; null if this is none.</summary>
    public Reflected? Inner => Nullable.GetUnderlyingType(Type) is { } underlying ? this with { Type = underlying }
        : !Type.IsValueType && !IsPresent && Nullability?.ReadState == NullabilityState.Nullable ? this with { IsPresent = true }
        : null;

    /// <summary>What a list holds; null if this is none.</summary>
    public Reflected? Element => Type.IsArray ? new(Type.GetElementType()!, Nullability?.ElementType)
        : Type.IsGenericType && Type.Namespace!.StartsWith("System", StringComparison.Ordinal) ? new(Type.GenericTypeArguments[0], Nullability?.GenericTypeArguments[0])
        : null;

    public int? FixedBytes => Type.GetCustomAttribute<FixedBytesAttribute>()?.Length;

    private bool IsPresent { get; init; }

    /// <summary>The fields that hold a type's members, the base type's first. The compiler numbers fields in declaration order.</summary>
    public static IEnumerable<(FieldInfo Field, Reflected Member)> MembersOf(Type? type) => type is null ? [] : MembersOf(type.BaseType).Concat(
        from field in type.GetFields(Declared).OrderBy(field => field.MetadataToken)
        let name = field.Name.StartsWith('<') ? field.Name[1..field.Name.IndexOf('>', StringComparison.Ordinal)] : field.Name
        let declarations = type.GetMember(name, Declared).Concat<ICustomAttributeProvider>(type.GetConstructors().SelectMany(c => c.GetParameters()).Where(p => p.Name == name))
        let length = declarations.SelectMany(declaration => declaration.GetCustomAttributes(inherit: false)).OfType<WireLengthAttribute>().FirstOrDefault()
        select (field, new Reflected(field.FieldType, type.IsGenericType ? null : new NullabilityInfoContext().Create(field), length?.Length)));

    public static object?[] ElementsOf(object list) => [.. (list as IEnumerable ?? (Array)list.GetType().GetMethod("ToArray")!.Invoke(list, null)!).Cast<object?>()];

    public static byte[] BytesOf(object fixedBytes) => (byte[])fixedBytes.GetType().GetMethod("ToArray")!.Invoke(fixedBytes, null)!;
}
