using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Generator.Tests.RandomDeclarations;

/// <summary>A member or element as reflection sees it. Nothing here asks the generator or the runtime.</summary>
internal sealed record Reflected(Type Type, NullabilityInfo? Nullability = null, int? DeclaredLength = null)
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>What an optional holds; null if this is none.</summary>
    public Reflected? Inner => Nullable.GetUnderlyingType(Type) is { } underlying ? this with { Type = underlying }
        : !Type.IsValueType && !IsPresent && Nullability?.ReadState == NullabilityState.Nullable ? this with { IsPresent = true }
        : null;

    /// <summary>What a list, set or inline array holds, or a dictionary's entries; null if this is none.</summary>
    public Reflected? Element => Type.IsArray ? new(Type.GetElementType()!, Nullability?.ElementType)
        : InlineLength is not null ? MembersOf(Type).Single().Member
        : IsMap ? new(typeof(KeyValuePair<,>).MakeGenericType(Type.GenericTypeArguments), Nullability)
        : IsLibraryGeneric && !IsTuple ? Argument(0)
        : null;

    public int? Length => DeclaredLength ?? InlineLength;

    public int? InlineLength => Type.GetCustomAttribute<InlineArrayAttribute>()?.Length;

    public int? FixedBytes => Type.GetCustomAttribute<FixedBytesAttribute>()?.Length;

    public bool IsSet => IsLibraryGeneric && Type.Name.EndsWith("Set`1", StringComparison.Ordinal);

    public bool IsMap => IsLibraryGeneric && Type.Name.EndsWith("Dictionary`2", StringComparison.Ordinal);

    public bool IsTuple => IsLibraryGeneric && (Type.IsAssignableTo(typeof(ITuple)) || Type.Name == "KeyValuePair`2");

    private bool IsLibraryGeneric => Type.IsGenericType && Type.Namespace!.StartsWith("System", StringComparison.Ordinal);

    private bool IsPresent { get; init; }

    public static byte[] BytesOf(object fixedBytes) => (byte[])fixedBytes.GetType().GetMethod("ToArray")!.Invoke(fixedBytes, null)!;

    public static object? Call(Type owner, string method, Type[] arguments, params object?[] values) => owner
        .GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!
        .MakeGenericMethod(arguments)
        .Invoke(null, BindingFlags.DoNotWrapExceptions, null, values, null);

    public Reflected Argument(int index) => new(Type.GenericTypeArguments[index], Nullability?.GenericTypeArguments[index]);

    /// <summary>The fields of a tuple, or of a declared type, which for a union is one of its variants.</summary>
    public IEnumerable<(FieldInfo Field, Reflected Member)> Members(Type actual) =>
        IsTuple ? FieldsOf(Type).Select((field, index) => (field, Argument(index))) : MembersOf(actual);

    /// <summary>The elements as the collection itself gives them.</summary>
    public object?[] ElementsOf(object list)
    {
        object all = InlineLength is { } length ? Call(typeof(Reflected), nameof(Inline), [Type, Element!.Type], list, length)!
            : list as IEnumerable ?? list.GetType().GetMethod("ToArray")!.Invoke(list, null)!;
        return [.. ((IEnumerable)all).Cast<object?>()];
    }

    // The compiler numbers fields in declaration order.
    private static IEnumerable<FieldInfo> FieldsOf(Type type) => type.GetFields(Declared).OrderBy(field => field.MetadataToken);

    private static IEnumerable<(FieldInfo Field, Reflected Member)> MembersOf(Type? type) =>
        type is null ? [] : MembersOf(type.BaseType).Concat(FieldsOf(type).Select(field => (field, MemberOf(type, field))));

    private static Reflected MemberOf(Type type, FieldInfo field)
    {
        string name = field.Name.StartsWith('<') ? field.Name[1..field.Name.IndexOf('>', StringComparison.Ordinal)] : field.Name;
        var parameters = type.GetConstructors().SelectMany(constructor => constructor.GetParameters())
            .Where(parameter => parameter.Name == name);
        var length = type.GetMember(name, Declared).Concat<ICustomAttributeProvider>(parameters)
            .SelectMany(declaration => declaration.GetCustomAttributes(inherit: false))
            .OfType<WireLengthAttribute>()
            .FirstOrDefault();
        return new Reflected(field.FieldType, type.IsGenericType ? null : new NullabilityInfoContext().Create(field), length?.Length);
    }

    private static T[] Inline<TArray, T>(TArray array, int length) =>
        [.. Enumerable.Range(0, length).Select(index => Unsafe.Add(ref Unsafe.As<TArray, T>(ref array), index))];
}
