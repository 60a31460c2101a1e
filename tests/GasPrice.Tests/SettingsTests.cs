using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace FuelCodegen.GasPrice.Tests;

public class SettingsTests
{
    [Fact]
    public void The_defaults_are_a_production_nodes()
    {
        var options = Read();

        Assert.Equivalent(
            new V1Settings
            {
                Factor = 100,
                StartingExecPrice = 1000,
                MinExecPrice = 0,
                ExecChangePercent = 10,
                FullnessThreshold = 50,
                MinDaPrice = 1000,
                MaxDaPrice = 100_000,
                DaChangePercent = 10,
                P = 799_999_999_999_993,
                D = 10_000_000_000_000_000,
                ActivityThreshold = 0,
                NormalRange = 100,
                CappedRange = 0,
                DecreaseRange = 0,
            },
            options.ToV1Settings());
        Assert.Equal((null, TimeSpan.FromSeconds(10), null), (options.DaCommitterUrl, options.DaPollInterval, options.DaStartingRecordedHeight));
    }

    [Fact]
    public void Every_setting_is_read_as_a_flag_a_variable_or_a_property()
    {
        var options = Read(
            "--starting-gas-price=1", "GAS_PRICE_CHANGE_PERCENT=2", "MinGasPrice= 3 ", "--gas-price-threshold-percent=4", "MIN_DA_GAS_PRICE=5", "--max-da-gas-price=6",
            "--da-gas-price-p-component=-7", "DA_GAS_PRICE_D_COMPONENT=8", "--da-committer-url=http://localhost:9", "--da-poll-interval=1m 30s",
            "--da-starting-recorded-height=11", "DaRequestTimeout=250ms", "DaMaxBackoff=00:02:00", "DaMaxReplyBytes=14", "--state-rewind-duration=136years",
            "GasPriceDbPath=some folder", "MIN_GAS_PRICE=3", "MAX_DA_GAS_PRICE=", "Unrelated=1");

        Assert.Equal(
            new V1Settings { StartingExecPrice = 1, ExecChangePercent = 2, DaChangePercent = 2, MinExecPrice = 3, FullnessThreshold = 4, MinDaPrice = 5, MaxDaPrice = 6, P = -7, D = 8 },
            options.ToV1Settings());
        Assert.Equal((9, 11U, 14, "some folder"), (options.DaCommitterUrl!.Port, options.DaStartingRecordedHeight!.Value, options.DaMaxReplyBytes, options.GasPriceDbPath));
        Assert.Equal(
            (90, 0.25, 120, 49_674),
            (options.DaPollInterval.TotalSeconds, options.DaRequestTimeout.TotalSeconds, options.DaMaxBackoff.TotalSeconds, options.StateRewindDuration.TotalDays));
    }

    [Theory]
    [InlineData("23:00:00", "23:00:00")]
    [InlineData("24:00:00", "1.00:00:00")]
    [InlineData("168:30:05", "7.00:30:05")]
    [InlineData("24:00:00.25", "1.00:00:00.25")]
    [InlineData("2.03:04:05", "2.03:04:05")]
    [InlineData("2:03:04:05", "2.03:04:05")]
    [InlineData("0:0:1.0010001", "00:00:01.0010001")]
    public void The_first_of_three_numbers_is_always_hours(string text, string expected)
    {
        var options = Read($"StateRewindDuration={text}", $"DaPollInterval={text}", $"DaRequestTimeout={text}", $"DaMaxBackoff={text}");

        Assert.All(
            [options.StateRewindDuration, options.DaPollInterval, options.DaRequestTimeout, options.DaMaxBackoff],
            duration => Assert.Equal(TimeSpan.ParseExact(expected, "c", null), duration));
    }

    [Theory]
    [InlineData("MaxDaGasPrice must be at least MinDaGasPrice (1000), but is 999", "MaxDaGasPrice=999")]
    [InlineData("GasPriceThresholdPercent must be at most 100", "GasPriceThresholdPercent=101")]
    [InlineData("GasPriceChangePercent must be a whole number from 0 to 65535", "GasPriceChangePercent=10%")]
    [InlineData("MinGasPrice must be a whole number", "MIN_GAS_PRICE=-1")]
    [InlineData("MinGasPrice must be spelled one way", "MIN_GAS_PRICE=1", "MinGasPrice=2")]
    [InlineData("DaCommitterUrl must be a URL", "DaCommitterUrl=committer")]
    [InlineData("DaCommitterUrl must be a URL", "DaCommitterUrl=localhost:8080")]
    [InlineData("DaPollInterval must be a duration", "DaPollInterval=10")]
    [InlineData("DaPollInterval must be a duration", "DaPollInterval=10:00")]
    [InlineData("DaPollInterval must be a duration", "DaPollInterval=00:60:00")]
    [InlineData("DaPollInterval must be from 1 millisecond", "DaPollInterval=0s")]
    [InlineData("DaRequestTimeout must be from 1 millisecond", "DaRequestTimeout=9999999999y")]
    [InlineData("DaMaxBackoff must be from 1 millisecond", "DaMaxBackoff=0")]
    [InlineData("DaMaxReplyBytes must be above 0", "DaMaxReplyBytes=0")]
    [InlineData("StateRewindDuration must be 0 or more", "StateRewindDuration=-00:00:01")]
    public void A_bad_setting_is_named(string message, params string[] settings) =>
        Assert.Contains(message, Assert.Throws<OptionsValidationException>(() => Read(settings)).Message);

    [Theory]
    [InlineData("MinGasPrice=1", "--min-gas-price=5")]
    [InlineData("--min-gas-price=1", "MinGasPrice=5")]
    [InlineData("MinGasPrice=1", "MIN_GAS_PRICE=2", "MinGasPrice=5")]
    [InlineData("MinGasPrice=5", "MIN_GAS_PRICE=")]
    public void The_last_source_with_a_value_wins_however_it_spells_the_key(params string[] sources)
    {
        using var configuration = new ConfigurationManager();
        Array.ForEach(sources, source => configuration.AddCommandLine([source]));

        Assert.Equal(5UL, Read(configuration).MinGasPrice);
    }

    [Fact]
    public void In_a_section_two_spellings_must_agree()
    {
        var section = new ConfigurationBuilder().AddCommandLine(["Gas:MinGasPrice=1"]).AddCommandLine(["Gas:MIN_GAS_PRICE=5"]).Build().GetSection("Gas");

        Assert.Contains("MinGasPrice must be spelled one way", Assert.Throws<OptionsValidationException>(() => Read(section)).Message);
    }

    [Fact]
    public async Task Bad_settings_stop_the_host_before_it_opens_a_database()
    {
        var error = await Assert.ThrowsAsync<OptionsValidationException>(
            () => TestNode.StartAsync(new TestChain(), null, configure: options => (options.MinDaGasPrice, options.GasPriceDbPath) = (ulong.MaxValue, " ")));

        Assert.Equal(["MaxDaGasPrice", "GasPriceDbPath"], error.Failures.Select(failure => failure.Split(' ')[2]));
    }

    [Fact]
    public void A_factor_of_zero_is_named() => Assert.Throws<ArgumentOutOfRangeException>("Factor", () => new V1Settings { Factor = 0 });

    private static GasPriceOptions Read(params string[] arguments) => Read(new ConfigurationBuilder().AddCommandLine(arguments).Build());

    private static GasPriceOptions Read(IConfiguration configuration)
    {
        using var services = new ServiceCollection().AddFuelGasPrice(configuration).BuildServiceProvider();
        return services.GetRequiredService<IOptions<GasPriceOptions>>().Value;
    }
}
