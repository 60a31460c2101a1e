using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace FuelCodegen.GasPrice;

/// <summary>Adds the gas price service to a host.</summary>
public static class GasPriceServiceCollectionExtensions
{
    /// <summary>The name of the <see cref="HttpClient"/> that calls the committer. Configure it to add headers or handlers.</summary>
    public static string HttpClientName => "FuelCodegen.GasPrice";

    /// <summary>
    /// Adds the service, <see cref="FuelGasPriceProvider"/> and <see cref="UniversalGasPriceProvider"/>.
    /// The host must also register an <see cref="IBlockSource"/>.
    /// </summary>
    /// <param name="services">The host's services.</param>
    /// <param name="configure">Sets the options, which are checked when the host starts.</param>
    public static IServiceCollection AddFuelGasPrice(this IServiceCollection services, Action<GasPriceOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        services.AddOptions<GasPriceOptions>().Configure(options => configure?.Invoke(options)).ValidateOnStart();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IValidateOptions<GasPriceOptions>, OptionsValidator>());
        services.AddLogging().AddMetrics();

        // The client keeps its own time, and the factory's loggers would write four lines for each poll.
        services.AddHttpClient(HttpClientName, client => client.Timeout = Timeout.InfiniteTimeSpan).RemoveAllLoggers();

        services.TryAddSingleton(TimeProvider.System);
        services.TryAddSingleton<IGasPriceAlgorithmFactory>(provider => new V1AlgorithmFactory(OptionsOf(provider).ToV1Settings()));
        services.TryAddSingleton<IDaRecordSource, CommitterClient>();
        services.TryAddSingleton<PriceFeed>();
        services.TryAddSingleton<Telemetry>();
        services.TryAddSingleton<RecordPoller>();
        services.TryAddSingleton(provider => new UniversalGasPriceProvider(provider.GetRequiredService<PriceFeed>(), OptionsOf(provider).GasPriceChangePercent));
        services.TryAddSingleton(provider => new FuelGasPriceProvider(provider.GetRequiredService<PriceFeed>(), provider.GetRequiredService<UniversalGasPriceProvider>()));
        return services.AddHostedService<GasPriceService>();
    }

    /// <summary>Adds the service and its providers, with settings from configuration. The host must also register an <see cref="IBlockSource"/>.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="configuration">The root or a section. A key may be spelled <c>MinGasPrice</c>, <c>MIN_GAS_PRICE</c> or <c>min-gas-price</c>.</param>
    /// <param name="configure">Sets options after that.</param>
    public static IServiceCollection AddFuelGasPrice(this IServiceCollection services, IConfiguration configuration, Action<GasPriceOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(configuration);
        return services.AddFuelGasPrice(options =>
        {
            new OptionsReader(configuration).Fill(options);
            configure?.Invoke(options);
        });
    }

    private static GasPriceOptions OptionsOf(IServiceProvider provider) => provider.GetRequiredService<IOptions<GasPriceOptions>>().Value;
}
