using System.Globalization;

namespace FuelCodegen.Rounds;

/// <summary>A run's times as a file: on each line a race and contestant, a tab, and nanoseconds.</summary>
internal static class SavedTimes
{
    public static string Key(string race, string contestant) => $"{race} {contestant}";

    public static void Write(string path, Dictionary<string, double> times) =>
        File.WriteAllLines(path, times.Select(time => $"{time.Key}\t{time.Value}"));

    public static Dictionary<string, double> Read(string path) => File.ReadLines(path)
        .Select(line => line.Split('\t'))
        .ToDictionary(cells => cells[0], cells => double.Parse(cells[1], CultureInfo.InvariantCulture));
}
