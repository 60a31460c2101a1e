using System.Text.Json;
using FuelCodegen.GasPrice;

namespace FuelCodegen.Conformance;

public class GasPriceVectors
{
    [VectorFact]
    public void Every_step_of_every_scenario_gives_the_nodes_prices() => Vectors.Each("gas-price.jsonl", scenario =>
    {
        var settings = Settings(scenario.GetProperty("config"));
        var algorithm = new V1Algorithm(settings, State(scenario.GetProperty("initial")));
        var unrecorded = new UnrecordedBlocks();
        foreach (var (height, bytes) in Unrecorded(scenario.GetProperty("initial")))
        {
            unrecorded.Set(height, bytes);
        }

        foreach (var (index, step) in scenario.List("steps").Index())
        {
            if (step.Text("event") == "worst_case")
            {
                Assert.Equal((index, step.Number<ulong>("worst_case")), (index, algorithm.WorstCase(step.Number<uint>("height"))));
                continue;
            }

            string? error = null;
            try
            {
                algorithm = Apply(step, algorithm, unrecorded);
            }
            catch (GasPriceException failure)
            {
                error = failure.Kind.ToString();
            }

            Assert.Equal((index, step.Optional("error")?.GetString()), (index, error));
            Assert.Equal(
                (index, step.Number<ulong>("gas_price"), new GasPrices(step.Number<ulong>("exec_price"), step.Number<ulong>("da_price"))),
                (index, algorithm.Prices.Total, algorithm.Prices));
            Assert.Equal(
                (index, step.Number<Int128>("profit"), step.Number<ulong>("scaled_exec"), step.Number<ulong>("scaled_da")),
                (index, algorithm.Profit, algorithm.State.ScaledExecPrice, algorithm.State.ScaledDaPrice));
        }

        Assert.Equal(State(scenario.GetProperty("final")), algorithm.State);
        Assert.Equal(Unrecorded(scenario.GetProperty("final")).Order(), unrecorded);
    });

    private static V1Algorithm Apply(JsonElement step, V1Algorithm algorithm, UnrecordedBlocks unrecorded)
    {
        switch (step.Text("event"))
        {
            case "l2":
                algorithm.ApplyBlock(
                    new BlockFigures(step.Number<uint>("height"), step.Number<ulong>("used"), step.Number<ulong>("capacity"), step.Number<ulong>("bytes"), step.Number<UInt128>("fee")),
                    unrecorded);
                return algorithm;
            case "da":
                algorithm.ApplyRecord(new DaRecord(step.Number<uint>("first"), step.Number<uint>("last"), step.Number<uint>("size"), step.Number<UInt128>("cost")), unrecorded);
                return algorithm;
            case "restart":
                return (V1Algorithm)new V1AlgorithmFactory(algorithm.Settings).Restore(algorithm.Save());
            default:
                throw new InvalidDataException($"Unknown event {step.Text("event")}.");
        }
    }

    private static V1Settings Settings(JsonElement config) => new()
    {
        Factor = config.Number<ulong>("factor"),
        MinExecPrice = config.Number<ulong>("min_exec"),
        ExecChangePercent = config.Number<ushort>("exec_percent"),
        FullnessThreshold = config.Number<byte>("fullness_threshold"),
        MinDaPrice = config.Number<ulong>("min_da"),
        MaxDaPrice = config.Number<ulong>("max_da"),
        DaChangePercent = config.Number<ushort>("da_percent"),
        P = config.Number<long>("p"),
        D = config.Number<long>("d"),
        NormalRange = config.Number<ushort>("normal_range"),
        CappedRange = config.Number<ushort>("capped_range"),
        DecreaseRange = config.Number<ushort>("decrease_range"),
        ActivityThreshold = config.Number<byte>("activity_threshold"),
    };

    private static V1State State(JsonElement state) => new()
    {
        Height = state.Number<uint>("height"),
        ScaledExecPrice = state.Number<ulong>("scaled_exec"),
        ScaledDaPrice = state.Number<ulong>("scaled_da"),
        Rewards = state.Number<UInt128>("rewards"),
        KnownCost = state.Number<UInt128>("known_cost"),
        ProjectedCost = state.Number<UInt128>("projected_cost"),
        CostPerByte = state.Number<UInt128>("cost_per_byte"),
        UnrecordedBytes = state.Number<UInt128>("unrecorded_bytes"),
        Profit = state.Number<Int128>("profit"),
        PreviousProfit = state.Number<Int128>("previous_profit"),
        Activity = state.Number<ushort>("activity"),
    };

    private static IEnumerable<(uint Height, ulong Bytes)> Unrecorded(JsonElement state) =>
        state.List("unrecorded").Select(pair => (pair[0].Number<uint>(), pair[1].Number<ulong>()));
}
