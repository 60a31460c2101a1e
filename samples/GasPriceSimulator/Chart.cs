using ScottPlot;

namespace GasPriceSimulator;

/// <summary>Draws a run as four panels over one axis of heights.</summary>
internal static class Chart
{
    private static readonly Color Line = Color.FromHex("#1f5fa8");
    private static readonly Color StockLine = Color.FromHex("#9a9a9a");

    /// <summary>The chart as a PNG. A second run, with the node's P and D, is drawn behind the first where they are worth comparing.</summary>
    public static byte[] Draw(Scenario scenario, string settings, List<Sample> run, List<Sample>? stock)
    {
        (string Label, Func<Sample, double> Value, bool Compared)[] panels =
        [
            ("Execution price", sample => sample.Prices.Exec, false),
            ("DA price", sample => sample.Prices.Da, true),
            ("Block fullness (%)", sample => sample.FullnessPercent, false),
            ("DA profit (ETH)", sample => sample.ProfitInEth, true),
        ];

        var chart = new Multiplot();
        chart.AddPlots(panels.Length);
        foreach (var (index, (label, value, compared)) in panels.Index())
        {
            var plot = chart.GetPlot(index);
            Shade(plot, scenario.Spike, Colors.OrangeRed, index == 0 ? $"Posting costs {scenario.SpikeFactor} times as much" : "");
            Shade(plot, scenario.Quiet, Colors.SeaGreen, index == 0 ? "Quiet period" : "");
            plot.Add.HorizontalLine(0, 1, Colors.Black);
            bool compare = compared && stock is not null;
            if (compare)
            {
                Trace(plot, stock!.Select(value), StockLine, "The node's P and D");
            }

            Trace(plot, run.Select(value), Line, compare ? "This run" : "");
            plot.Legend.Alignment = Alignment.UpperLeft;
            plot.Legend.Orientation = Orientation.Horizontal;
            plot.YLabel(label, 14);
            plot.Axes.Margins(0, 0, 0.05, 0.25);
            plot.Axes.SetLimitsX(0, scenario.Blocks);
            plot.Layout.Fixed(new PixelPadding(85, 25, index == panels.Length - 1 ? 55 : 28, index == 0 ? 45 : 8));
        }

        chart.GetPlot(0).Title($"Simulated data: {settings}, costs reported {scenario.Lag} blocks late", 16);
        chart.GetPlot(panels.Length - 1).XLabel("Block height (one a second)", 14);
        using var image = chart.Render(1200, 960);
        return image.GetImageBytes(ImageFormat.Png);
    }

    private static void Shade(Plot plot, Period period, Color color, string legend)
    {
        var span = plot.Add.HorizontalSpan(period.From, period.To, color.WithAlpha(0.13));
        span.LineWidth = 0;
        span.LegendText = legend;
    }

    private static void Trace(Plot plot, IEnumerable<double> values, Color color, string legend)
    {
        var signal = plot.Add.Signal(values.ToArray(), color: color);
        signal.Data.XOffset = 1;
        signal.LineWidth = 1.5f;
        signal.LegendText = legend;
    }
}
