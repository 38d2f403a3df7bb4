using System.Numerics;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Priorities without pre-emption, for exponential durations of one mean, one rate of giving up and no limit on places. While all units
/// are busy, those of some priority and the better ones together are a birth-death queue of their own, so differences between such queues
/// give each priority's length. Without abandonment that is Cobham's formula ("Priority Assignment in Waiting Line Problems").
/// </summary>
/// <param name="pool">A steady pool with some units.</param>
/// <param name="rule">A policy that ignores the state.</param>
/// <param name="duration">The mean duration.</param>
/// <param name="leaving">The rate at which one who waits gives up.</param>
/// <param name="slowdown">1, or for an approximation how many times as slowly the queue moves as with exponential durations.</param>
internal sealed class PriorityLevels(Pool pool, QueueRule rule, double duration, double leaving, double slowdown = 1)
{
    /// <summary>The longest queue that is followed.</summary>
    public const double MostWaiting = 200_000;

    private readonly double clearing = pool.Units / duration / slowdown;
    private readonly double[] buyers = rule.Buyers(pool, 0);

    /// <summary>A length that a queue with abandonment exceeds with a chance below 1e-17.</summary>
    public static double Reach(double joining, double clearing, double leaving) => 40 + Math.Min(
        (Math.Max(0, joining - clearing) / leaving) + (10 * Math.Sqrt(joining / leaving)),
        joining < clearing ? 40 / Math.Log(clearing / joining) : double.PositiveInfinity);

    /// <inheritdoc cref="OfferedWait.AddTo"/>
    public Func<int, double, double> AddTo(QueueTotals totals, double time = 1, double[]? shares = null, CustomerClass[]? classes = null)
    {
        double[] logs = OfferedWait.LogChancesUpTo(pool.Units, _ => buyers.Sum() * duration);
        logs[^1] += Queue(int.MaxValue).LogTotal;
        double highest = logs.Max(), free = logs[..^1].Sum(log => Math.Exp(log - highest)), busy = Math.Exp(logs[^1] - highest);
        (free, busy) = (free / (free + busy), busy / (free + busy));
        totals.Availability += time * free;

        Dictionary<int, Level> levels = pool.Classes.Select(each => each.Priority).Distinct().ToDictionary(each => each, LevelOf);
        foreach ((int j, CustomerClass customers) in (classes ?? [.. pool.Classes]).Index())
        {
            var offered = Flow.Of(customers, rule.QuoteAt(0, j));
            totals.AddFree(j, (shares?[j] ?? 1) * free, offered);
            if (customers.Waits) totals.AddWaiting(j, (shares?[j] ?? 1) * busy, offered, levels[customers.Priority].Outcome);
            else totals.AddBlocked(j, (shares?[j] ?? 1) * busy);
        }

        return (j, wait) => busy * buyers[j] * Math.Exp(-leaving * wait) * (1 - Within(levels[pool.Classes[j].Priority].Transform, wait));
    }

    // The mass up to a time, from the transform of its density.
    private static double Within(Func<Complex, Complex> transform, double time) =>
        time > 0 ? Math.Clamp(LaplaceInversion.At(s => transform(s) / s, time), 0, 1) : 0;

    private double Joining(long priority) =>
        pool.Classes.Select((each, j) => each.Waits && each.Priority <= priority ? buyers[j] : 0).Sum() / slowdown;

    private Level LevelOf(int priority)
    {
        (Lengths ahead, Lengths all) = (Queue(priority - 1L), Queue(priority));
        double wait = all.Joining > ahead.Joining ? (all.Mean - ahead.Mean) / (all.Joining - ahead.Joining) : 0;
        Complex Transform(Complex s) => Passage(all, ahead.Joining, s);
        double inTime = Within(s => Transform(s + leaving), pool.WaitTarget ?? 0), abandoned = Math.Min(1, leaving * wait);
        return new Level(new WaitOutcome(1 - abandoned, abandoned, inTime, wait), Transform);
    }

    // The transform of the time until all those found, and all who come later with a better priority, are gone and a unit comes back.
    private Complex Passage(Lengths found, double overtaking, Complex s)
    {
        if (found.Chances is not { } chances)
        {
            Complex b = clearing + overtaking + s;
            double root = 2 * Math.Sqrt(clearing * overtaking), load = found.Joining / clearing;
            Complex one = 2 * clearing / (b + (Complex.Sqrt(b - root) * Complex.Sqrt(b + root)));
            return (1 - load) * one / (1 - (load * one));
        }

        Complex step = 1, total = 0;
        for (int ahead = chances.Length - 1; ahead >= 0; ahead--)
        {
            double down = clearing + (ahead * leaving);
            step = down / (down + s + (overtaking * (1 - step)));
            total = step * (chances[ahead] + total);
        }

        return total;
    }

    private Lengths Queue(long priority)
    {
        double joining = Joining(priority);
        if (leaving == 0) return new Lengths(joining, joining / (clearing - joining), -Math.Log(1 - (joining / clearing)), null);
        var logs = new double[(int)Reach(joining, clearing, leaving)];
        for (int n = 1; n < logs.Length; n++) logs[n] = logs[n - 1] + Math.Log(joining / (clearing + (n * leaving)));
        (double[] chances, double logTotal) = Vectors.FromLogs(logs);
        return new Lengths(joining, chances.Select((chance, n) => n * chance).Sum(), logTotal, chances);
    }

    // While all units are busy. The total is in multiples of the chance of no queue; the chances are null if they are geometric.
    private sealed record Lengths(double Joining, double Mean, double LogTotal, double[]? Chances);

    private sealed record Level(WaitOutcome Outcome, Func<Complex, Complex> Transform);
}
