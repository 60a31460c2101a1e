using System.ComponentModel;
using System.Globalization;

namespace FuelCodegen;

/// <summary>
/// Turns a <see cref="FixedBytesAttribute"/> value into a lower-case 0x string, and reads whatever the type parses.
/// Configuration binding, Newtonsoft.Json and MVC use it; without it they would see a struct with no members, and make zeros.
/// </summary>
public sealed class FixedBytesTypeConverter<T> : TypeConverter
    where T : unmanaged, IFixedBytes<T>
{
    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) => sourceType == typeof(string);

    /// <inheritdoc/>
    /// <exception cref="FormatException">The type refuses the text.</exception>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? FixedBytes.Parse<T>(text.AsSpan().Trim()) : base.ConvertFrom(context, culture, value);

    /// <inheritdoc/>
    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        value is T bytes && destinationType == typeof(string)
            ? FixedBytes.Format(bytes, "0x")
            : base.ConvertTo(context, culture, value, destinationType);
}
