using System.Diagnostics;
using System.Runtime;
using System.Runtime.CompilerServices;

namespace FuelCodegen.Rounds;

/// <summary>Times contestants in turn, a few milliseconds each, so that a busy machine slows them all alike.</summary>
internal static class Referee
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(4);

    // The runtime waits 100 ms before it moves a hot method up a tier.
    private static readonly TimeSpan QuietSpell = TimeSpan.FromMilliseconds(350);
    private static readonly TimeSpan LongestWarmUp = TimeSpan.FromSeconds(8);

    /// <summary>Each contestant's median over all rounds.</summary>
    public static List<Result> Run(Race race, int rounds)
    {
        var runners = race.Contestants.Select(entry => new Runner(entry.Key, entry.Value)).ToList();
        WarmUp(runners);

        var turns = runners.Select(_ => new List<Result>()).ToList();
        for (int round = 0; round < rounds; round++)
        {
            for (int place = 0; place < runners.Count; place++)
            {
                int next = (round + place) % runners.Count;
                turns[next].Add(runners[next].TakeTurn());
            }
        }

        return [.. turns.Select(Median)];
    }

    /// <summary>Runs until the JIT has nothing more to compile.</summary>
    private static void WarmUp(List<Runner> runners)
    {
        var total = Stopwatch.StartNew();
        var quiet = Stopwatch.StartNew();
        while (quiet.Elapsed < QuietSpell && total.Elapsed < LongestWarmUp)
        {
            long compiled = JitInfo.GetCompiledMethodCount();
            foreach (var runner in runners)
            {
                runner.Calibrate(runner.TakeTurn());
            }

            if (JitInfo.GetCompiledMethodCount() != compiled)
            {
                quiet.Restart();
            }
        }
    }

    private static Result Median(List<Result> turns) => new(
        turns[0].Name,
        turns.Select(turn => turn.Nanoseconds).Order().ElementAt(turns.Count / 2),
        turns.Select(turn => turn.BytesAllocated).Order().ElementAt(turns.Count / 2));

    private sealed class Runner(string name, Action run)
    {
        private int callsBetweenClockReads = 1;

        public void Calibrate(Result turn) => callsBetweenClockReads = (int)Math.Max(1, Turn.TotalNanoseconds / 20 / turn.Nanoseconds);

        // Compiled once and without a profile, so that no contestant is inlined here while the others are called.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Result TakeTurn()
        {
            long calls = 0;
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            long start = Stopwatch.GetTimestamp();
            TimeSpan elapsed;
            do
            {
                for (int left = callsBetweenClockReads; left > 0; left--)
                {
                    run();
                }

                calls += callsBetweenClockReads;
                elapsed = Stopwatch.GetElapsedTime(start);
            }
            while (elapsed < Turn);

            allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
            return new(name, elapsed.TotalNanoseconds / calls, (double)allocated / calls);
        }
    }
}
