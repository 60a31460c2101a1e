using FuelCodegen.Rounds;

if (Options.Parse(args) is not { } options)
{
    Console.Error.WriteLine(Options.Usage);
    return 2;
}

var chosen = Races.All.Where(entry => options.Selects(entry.Key)).ToList();
if (chosen.Count == 0)
{
    Console.Error.WriteLine("No race has such a name. --list prints the names.");
    return 2;
}

if (options.ListOnly)
{
    chosen.ForEach(entry => Console.WriteLine(entry.Key));
    return 0;
}

var report = new Report(Console.Out, options.Against is null ? [] : SavedTimes.Read(options.Against));
var times = new Dictionary<string, double>();
foreach (var (name, setUp) in chosen)
{
    var race = new Race();
    setUp(race);
    var results = Referee.Run(race, options.Rounds);
    report.Print(name, race, results);
    foreach (var result in results)
    {
        times[SavedTimes.Key(name, result.Name)] = result.Nanoseconds;
    }
}

if (options.Save is not null)
{
    SavedTimes.Write(options.Save, times);
}

return report.Conclude() ? 0 : 1;
