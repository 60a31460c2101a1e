using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FuelCodegen.Codecs;

/// <summary>For generated code: a generic <see cref="FixedBytesAttribute"/> type, whose converters no attribute can name.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGenericFixedBytes
{
    /// <summary>A <see cref="FixedBytesJsonConverter{T}"/> for this very type.</summary>
    JsonConverter CreateJsonConverter();

    /// <summary>A <see cref="FixedBytesTypeConverter{T}"/> for this very type.</summary>
    TypeConverter CreateTypeConverter();

    internal static IGenericFixedBytes? Of(Type type)
    {
        if (!type.IsValueType || !type.IsAssignableTo(typeof(IGenericFixedBytes)))
        {
            return null;
        }

        byte[] zeros = new byte[RuntimeHelpers.SizeOf(type.TypeHandle)];
        return (IGenericFixedBytes?)RuntimeHelpers.Box(ref zeros[0], type.TypeHandle);
    }
}

/// <summary>Finds the <see cref="FixedBytesJsonConverter{T}"/> of a generic <see cref="FixedBytesAttribute"/> type.</summary>
public sealed class GenericFixedBytesJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => IGenericFixedBytes.Of(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        IGenericFixedBytes.Of(typeToConvert)?.CreateJsonConverter();
}

/// <summary>For generated code: stands for the <see cref="FixedBytesTypeConverter{T}"/> of a generic type.</summary>
/// <param name="type">The type, which <see cref="TypeDescriptor"/> passes to a converter that takes one.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GenericFixedBytesTypeConverter(Type type) : TypeConverter
{
    private readonly TypeConverter _exact = IGenericFixedBytes.Of(type)?.CreateTypeConverter()
        ?? throw new ArgumentException($"{type.Name} is no generic [FixedBytes] type.", nameof(type));

    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => _exact.CanConvertFrom(context, sourceType);

    /// <inheritdoc/>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        _exact.ConvertFrom(context, culture, value);

    /// <inheritdoc/>
    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        _exact.ConvertTo(context, culture, value, destinationType);
}
