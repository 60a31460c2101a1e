using Microsoft.Extensions.Options;

namespace FuelCodegen.GasPrice;

internal sealed class OptionsValidator : IValidateOptions<GasPriceOptions>
{
    // A shorter wait is no wait to a timer, and one of 50 days is more than it takes.
    private static readonly TimeSpan ShortestWait = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(30);

    public ValidateOptionsResult Validate(string? name, GasPriceOptions options)
    {
        var result = new ValidateOptionsResultBuilder();
        Require(options.MaxDaGasPrice >= options.MinDaGasPrice, nameof(options.MaxDaGasPrice), $"at least {nameof(options.MinDaGasPrice)} ({options.MinDaGasPrice}), but is {options.MaxDaGasPrice}");
        Require(options.GasPriceThresholdPercent <= 100, nameof(options.GasPriceThresholdPercent), $"at most 100, but is {options.GasPriceThresholdPercent}");
        Require(options.DaCommitterUrl is null or { IsAbsoluteUri: true, Scheme: "http" or "https" }, nameof(options.DaCommitterUrl), "a URL that starts with http:// or https://");
        RequireWait(options.DaPollInterval, nameof(options.DaPollInterval));
        RequireWait(options.DaRequestTimeout, nameof(options.DaRequestTimeout));
        RequireWait(options.DaMaxBackoff, nameof(options.DaMaxBackoff));
        Require(options.DaMaxReplyBytes > 0, nameof(options.DaMaxReplyBytes), $"above 0, but is {options.DaMaxReplyBytes}");
        Require(options.StateRewindDuration >= TimeSpan.Zero, nameof(options.StateRewindDuration), $"0 or more, but is {options.StateRewindDuration}");
        Require(options.OpenStore is not null || !string.IsNullOrWhiteSpace(options.GasPriceDbPath), nameof(options.GasPriceDbPath), "the path of a folder");
        return result.Build();

        void RequireWait(TimeSpan wait, string setting) => Require(wait >= ShortestWait && wait <= LongestWait, setting, $"from 1 millisecond to 30 days, but is {wait}");

        void Require(bool holds, string setting, string rule)
        {
            if (!holds)
            {
                result.AddError($"The setting {setting} must be {rule}.");
            }
        }
    }
}
