namespace Rotable.Tests;

/// <summary>Makes the logs of queues whose laws are known, with a simulator of its own. Times are in seconds.</summary>
public abstract class QueueLogs : Fitting
{
    protected static string At(double seconds) => Text($"{Origin.AddMilliseconds(Math.Round(1000 * seconds)):yyyy-MM-dd HH:mm:ss.fff}");

    /// <summary>Poisson callers with exponential talks of a mean of 180, served in order of arrival.</summary>
    protected static Caller[] Calls(int agents, double perHour, int days, Func<Random, double> patience, int seed = 1)
    {
        var random = new Random(seed);
        return Serve(agents, Stream(random, days, perHour).Select(hour => (3600 * hour, Exponential(random, 180), patience(random), 1)));
    }

    /// <summary>Each starts when enough units are free and all who came earlier have started or left.</summary>
    protected static Caller[] Serve(int units, IEnumerable<(double Arrival, double Talk, double Patience, int Needs)> callers)
    {
        var free = new double[units];
        double turn = 0;
        List<Caller> calls = [];
        foreach ((double exact, double length, double patience, int needs) in callers)
        {
            (double arrival, double talk) = (Math.Round(exact, 2), Math.Round(length, 2) + 0.01);
            Array.Sort(free);
            double start = Math.Max(Math.Max(arrival, turn), free[needs - 1]);
            bool isServed = start - arrival <= patience;
            if (isServed) Array.Fill(free, start + talk, 0, needs);
            turn = Math.Max(turn, Math.Min(start, arrival + patience));
            calls.Add(new Caller(arrival, Math.Round(Math.Min(start - arrival, patience), 2), isServed ? talk : 0, needs));
        }

        return [.. calls];
    }

    protected static string Log(IEnumerable<Caller> calls) => Lines("arrival,wait_seconds,duration_seconds,outcome,cpus",
        calls.Select(call => Text($"{At(call.Arrival)},{call.Wait},{call.Talk},{(call.IsServed ? "ok" : "gone")},{call.Needs}")));

    /// <summary>A talk of 0 is one who gave up.</summary>
    protected sealed record Caller(double Arrival, double Wait, double Talk, int Needs)
    {
        public bool IsServed => Talk > 0;

        public double Start => Arrival + Wait;

        public double End => Start + Talk;
    }
}
