using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;

namespace FuelCodegen.GasPrice;

/// <summary>
/// Reads settings as a node's operator writes them. The standard binder would pass over <c>MIN_GAS_PRICE</c> and <c>min-gas-price</c>
/// in silence, refuse <c>10s</c>, and take <c>10</c> for ten days.
/// </summary>
internal sealed partial class OptionsReader(IConfiguration configuration)
{
    private readonly ILookup<string, IConfigurationSection> _entries = configuration.GetChildren()
        .Where(entry => !string.IsNullOrWhiteSpace(entry.Value))
        .ToLookup(entry => string.Concat(entry.Key.Where(letter => letter is not ('-' or '_'))), StringComparer.OrdinalIgnoreCase);

    public void Fill(GasPriceOptions options)
    {
        options.StartingGasPrice = Number<ulong>(nameof(options.StartingGasPrice)) ?? options.StartingGasPrice;
        options.GasPriceChangePercent = Number<ushort>(nameof(options.GasPriceChangePercent)) ?? options.GasPriceChangePercent;
        options.MinGasPrice = Number<ulong>(nameof(options.MinGasPrice)) ?? options.MinGasPrice;
        options.GasPriceThresholdPercent = Number<byte>(nameof(options.GasPriceThresholdPercent)) ?? options.GasPriceThresholdPercent;
        options.MinDaGasPrice = Number<ulong>(nameof(options.MinDaGasPrice)) ?? options.MinDaGasPrice;
        options.MaxDaGasPrice = Number<ulong>(nameof(options.MaxDaGasPrice)) ?? options.MaxDaGasPrice;
        options.DaGasPricePComponent = Number<long>(nameof(options.DaGasPricePComponent)) ?? options.DaGasPricePComponent;
        options.DaGasPriceDComponent = Number<long>(nameof(options.DaGasPriceDComponent)) ?? options.DaGasPriceDComponent;
        options.DaCommitterUrl = Url(nameof(options.DaCommitterUrl)) ?? options.DaCommitterUrl;
        options.DaPollInterval = Duration(nameof(options.DaPollInterval)) ?? options.DaPollInterval;
        options.DaStartingRecordedHeight = Number<uint>(nameof(options.DaStartingRecordedHeight)) ?? options.DaStartingRecordedHeight;
        options.DaRequestTimeout = Duration(nameof(options.DaRequestTimeout)) ?? options.DaRequestTimeout;
        options.DaMaxBackoff = Duration(nameof(options.DaMaxBackoff)) ?? options.DaMaxBackoff;
        options.DaMaxReplyBytes = Number<int>(nameof(options.DaMaxReplyBytes)) ?? options.DaMaxReplyBytes;
        options.StateRewindDuration = Duration(nameof(options.StateRewindDuration)) ?? options.StateRewindDuration;
        options.GasPriceDbPath = Text(nameof(options.GasPriceDbPath)) ?? options.GasPriceDbPath;
    }

    [GeneratedRegex(@"^(?:(?<count>[0-9]{1,10}) *(?<unit>ms|s|sec|seconds?|m|min|minutes?|h|hours?|d|days?|w|weeks?|y|years?) *)+$")]
    private static partial Regex WithUnits { get; }

    // TimeSpan.Parse would take 23:00:00 for hours, and 24:00:00 for days.
    [GeneratedRegex(@"^(?<minus>-)?(?:(?<d>[0-9]{1,10})[.:])?(?<h>[0-9]{1,10}):(?<m>[0-5]?[0-9]):(?<s>[0-5]?[0-9](?:\.[0-9]{1,7})?)$")]
    private static partial Regex WithColons { get; }

    private static TimeSpan Sum(IEnumerable<(string Count, string Unit)> parts) => TimeSpan.FromTicks(long.CreateSaturating(Math.Round(
        parts.Sum(part => double.Parse(part.Count, CultureInfo.InvariantCulture) * MillisecondsIn(part.Unit)) * TimeSpan.TicksPerMillisecond)));

    private static double MillisecondsIn(string unit) => unit == "ms" ? 1 : unit[0] switch
    {
        's' => TimeSpan.MillisecondsPerSecond,
        'm' => TimeSpan.MillisecondsPerMinute,
        'h' => TimeSpan.MillisecondsPerHour,
        'd' => TimeSpan.MillisecondsPerDay,
        'w' => TimeSpan.MillisecondsPerDay * 7,
        _ => TimeSpan.MillisecondsPerDay * 365.25,
    };

    private static OptionsValidationException Bad(string setting, string rule) =>
        new(Options.DefaultName, typeof(GasPriceOptions), [$"The setting {setting} must be {rule}."]);

    private string? Text(string setting)
    {
        var latest = _entries[setting].GroupBy(SourceOf).MaxBy(source => source.Key)?.ToArray() ?? [];
        return latest.Select(entry => entry.Value!.Trim()).Distinct().ToArray() switch
        {
            [] => null,
            [var text] => text,
            _ => throw Bad(setting, $"spelled one way, but {string.Join(" and ", latest.Select(entry => entry.Key))} give it different values"),
        };
    }

    // A later source overrides an earlier one, but configuration sees to that only for keys that are spelled alike. A section hides its sources.
    private int SourceOf(IConfigurationSection entry) =>
        configuration is IConfigurationRoot root ? root.Providers.ToList().FindLastIndex(source => source.TryGet(entry.Path, out _)) : 0;

    private T? Number<T>(string setting)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> =>
        Text(setting) is not { } text ? null
        : T.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number
        : throw Bad(setting, $"a whole number from {T.MinValue} to {T.MaxValue}");

    private Uri? Url(string setting) =>
        Text(setting) is not { } text ? null
        : Uri.TryCreate(text, UriKind.Absolute, out var url) ? url
        : throw Bad(setting, "a URL that starts with http:// or https://, with any @ / ? or # in its credentials percent-encoded");

    private TimeSpan? Duration(string setting)
    {
        if (Text(setting) is not { } text)
        {
            return null;
        }

        if (WithUnits.Match(text) is { Success: true, Groups: var parts })
        {
            return Sum(parts["count"].Captures.Zip(parts["unit"].Captures, (count, unit) => (count.Value, unit.Value)));
        }

        if (WithColons.Match(text) is { Success: true, Groups: var clock })
        {
            var duration = Sum(clock.Values.Where(part => part is { Success: true, Name: "d" or "h" or "m" or "s" }).Select(part => (part.Value, part.Name)));
            return clock["minus"].Success ? -duration : duration;
        }

        return text == "0" ? TimeSpan.Zero : throw Bad(setting, "a duration such as 10s, 1m 30s, 7d or 00:00:10");
    }
}
