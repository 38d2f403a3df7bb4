using BenchmarkDotNet.Attributes;
using Rotable.Sim;

namespace Rotable.Benchmarks;

/// <summary>One request to a pool of 10,000 units with leads: find the peak of its interval, and book it if it fits.</summary>
[WarmupCount(0), IterationCount(2), InvocationCount(1)]
public class Reservations
{
    private const int Units = 10_000;
    private const int Warmup = 60_000;
    private const int Measured = 1_000;
    private const int Whole = 1_600_000;

    private readonly (long Now, long Start, long End)[] requests = new (long, long, long)[Warmup + Measured];
    private readonly List<(long Start, long End)> settled = [];
    private PoolRun run = null!;
    private long expectedPeaks;

    [GlobalSetup]
    public void Setup()
    {
        var random = new Random(1);
        var calendar = new BookingCalendar();
        long Draw(double mean) => 1 + (long)(-mean * Math.Log(1 - random.NextDouble()));
        for (long i = 0, now = 0; i < requests.Length; i++)
        {
            long start = (now += Draw(1e6)) + (long)(2e6 * Units * random.NextDouble()), end = start + Draw(1e6 * Units);
            requests[i] = (now, start, end);
            int peak = calendar.Peak(start, end);
            if (peak < Units) calendar.Change(now, start, end, 1);
            if (peak < Units && i < Warmup) settled.Add((start, end));
            if (i >= Warmup) expectedPeaks += peak;
        }

        settled.RemoveAll(booking => booking.End <= requests[Warmup].Now);
        run = new PoolRun(
            """
            model: pool
            units: 10000
            classes: [{name: all, rate: 10000, fee: 1, lead: {type: uniform, min: 0, max: 2}, duration: {type: exponential, mean: 1}}]
            policies: [complete-sharing]
            """,
            Units,
            Whole,
            "events",
            warmup: 7);
    }

    /// <summary>Keeps the bookings in a list, and sweeps those that overlap the request. It must find the calendar's peaks.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Measured)]
    public void ScanningAList()
    {
        List<(long Start, long End)> bookings = [.. settled];
        List<long> steps = [];
        long peaks = 0;
        foreach ((long now, long start, long end) in requests.AsSpan(Warmup))
        {
            bookings.RemoveAll(booking => booking.End <= now);
            steps.Clear();
            int level = 0;
            foreach ((long from, long to) in bookings)
            {
                if (from >= end || to <= start) continue;
                if (from <= start) level++;
                else steps.Add((2 * from) + 1);
                if (to < end) steps.Add(2 * to);
            }

            steps.Sort();
            int peak = level;
            foreach (long step in steps) peak = Math.Max(peak, level += step % 2 == 1 ? 1 : -1);
            if (peak < Units) bookings.Add((start, end));
            peaks += peak;
        }

        if (peaks != expectedPeaks) throw new InvalidOperationException("The list and the calendar find different peaks.");
    }

    /// <summary>The whole run, in which each request is also put to the uncapacitated twin.</summary>
    [Benchmark(OperationsPerInvoke = Whole)]
    public void WholeRunWithTwin() => run.Run();
}
