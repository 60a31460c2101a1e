using System.CommandLine;
using System.Globalization;
using System.Numerics;
using FuelCodegen.GasPrice;
using GasPriceSimulator;

var stock = new GasPriceOptions();
var usual = new Scenario();
var p = Number("--p", "The wei of profit that move the DA price by 1; 0 turns the term off.", stock.DaGasPricePComponent, long.MinValue, long.MaxValue);
var d = Number("--d", "The wei of change in profit that move the DA price by 1; 0 turns the term off.", stock.DaGasPriceDComponent, long.MinValue, long.MaxValue);
var floor = Number("--min-gas-price", "The lowest execution price. At the node's 0, the price never recovers from the quiet period.", 1UL, 0UL, ulong.MaxValue);
var blocks = Number("--blocks", "The length of the run.", usual.Blocks, 100U, 1_000_000U);
var lag = Number("--lag", "The blocks until the committer reports a bundle's cost.", usual.Lag, 0U, 1_000_000U);
var spike = Number("--spike", "How many times dearer posting is during the spike.", usual.SpikeFactor, 1U, 1_000_000U);
var seed = Number("--seed", "Seeds the noise in demand and cost.", usual.Seed, 0, int.MaxValue);
var output = new Option<FileInfo>("--output") { Description = "The PNG file to write.", DefaultValueFactory = _ => new FileInfo("gas-price-simulation.png") };

var command = new RootCommand("Runs the gas price service against a simulated chain and committer, and charts the result.") { p, d, floor, blocks, lag, spike, seed, output };
command.SetAction(async (given, cancellationToken) =>
{
    var scenario = new Scenario(given.GetValue(blocks), given.GetValue(lag), given.GetValue(spike), given.GetValue(seed));
    var gains = (P: given.GetValue(p), D: given.GetValue(d));
    var stockGains = (P: stock.DaGasPricePComponent, D: stock.DaGasPriceDComponent);
    Console.WriteLine($"Simulating {scenario.Blocks} blocks. All of the data is simulated: none is from a real chain.");
    var run = await RunAsync("This run", gains);
    var stockRun = gains == stockGains ? null : await RunAsync("The node's P and D", stockGains);

    byte[] chart = Chart.Draw(scenario, $"P = {gains.P:0.###e0}, D = {gains.D:0.###e0}", run, stockRun);
    var file = given.GetRequiredValue(output);
    try
    {
        file.Directory?.Create();
        await File.WriteAllBytesAsync(file.FullName, chart, cancellationToken);
        Console.WriteLine($"Wrote {file.FullName}");
        return 0;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException)
    {
        Console.Error.WriteLine($"Cannot write the chart: {error.Message}");
        return 1;
    }

    async Task<List<Sample>> RunAsync(string name, (long P, long D) components)
    {
        var samples = await Simulator.RunAsync(
            scenario,
            options => (options.DaGasPricePComponent, options.DaGasPriceDComponent, options.MinGasPrice) = (components.P, components.D, given.GetValue(floor)),
            cancellationToken);
        Console.WriteLine(
            $"{name}: the DA price peaks at {samples.Max(sample => sample.Prices.Da)}; profit ranges from {samples.Min(sample => sample.ProfitInEth):F4} " +
            $"to {samples.Max(sample => sample.ProfitInEth):F4} ETH, and ends at {samples[^1].ProfitInEth:F4}.");
        return samples;
    }
});
return await command.Parse(args).InvokeAsync();

// P and D run to 16 digits, so a number may have an exponent: 8e14.
static Option<T> Number<T>(string name, string description, T usual, T least, T most)
    where T : struct, IBinaryInteger<T> => new(name)
    {
        Description = description,
        DefaultValueFactory = _ => usual,
        CustomParser = result =>
        {
            if (!T.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || number < least || number > most)
            {
                result.AddError($"{name} takes a whole number from {least} to {most}.");
            }

            return number;
        },
    };
