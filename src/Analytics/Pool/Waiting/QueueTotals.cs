using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Adds up what the classes of a pool with a queue meet. A share is of a class's requests, and all of a class's add up to 1.
/// </summary>
internal sealed class QueueTotals(Pool steady, QueueRule rule)
{
    private readonly ClassSums[] sums = [.. steady.Classes.Select(_ => new ClassSums(1))];
    private readonly WaitFlow[] waits = new WaitFlow[steady.Classes.Length];
    private readonly double[] customers = rule.Customers(steady);

    /// <summary>The share of time with a free unit.</summary>
    public double Availability { get; set; }

    /// <summary>By class and time, the customers per unit of time who wait longer; null if that is not known.</summary>
    public Func<int, double, double>? WaitingLonger { get; set; }

    /// <summary>Adds requests that find a unit.</summary>
    public void AddFree(int j, double share, Flow offered)
    {
        sums[j].Add(share, 0, offered);
        waits[j] += new WaitFlow(share * offered.Refused * customers[j], share * offered.Sales, 0, 0, share * offered.Sales, 0);
    }

    /// <summary>Adds requests that find a place to wait.</summary>
    public void AddWaiting(int j, double share, Flow offered, WaitOutcome outcome)
    {
        sums[j].Add(share, 0, (outcome.Served * offered) with { Refused = offered.Refused });
        double joined = share * offered.Sales;
        waits[j] += new WaitFlow(share * offered.Refused * customers[j], joined * outcome.Served, joined, joined * outcome.Abandoned,
            joined * outcome.InTime, joined * outcome.Wait);
    }

    public void AddBlocked(int j, double share)
    {
        sums[j].Add(share, -1, default);
        waits[j] += default(WaitFlow) with { TurnedAway = share * customers[j] };
    }

    public PoolPerformance Performance() =>
        new(steady, Availability, sums, waits) { WaitPercentile = WaitingLonger is null ? null : Percentile };

    private double Percentile(int? customerClass, double share)
    {
        int[] classes = customerClass is { } one ? [one] : [.. Enumerable.Range(0, waits.Length)];
        double allowed = (1 - share) * classes.Sum(j => waits[j].Admitted), joined = classes.Sum(j => waits[j].Joined);
        double Longer(double time) => classes.Sum(j => waits[j].Joined > 0 ? WaitingLonger!(j, time) : 0);
        if (allowed == 0) return double.NaN;
        if (joined <= allowed || Longer(0) <= allowed) return 0;

        // By Markov's inequality, few enough wait longer than the upper end.
        (double low, double high) = (0, classes.Sum(j => waits[j].Waited) / allowed * (1 + 1e-9));
        for (int step = 0; step < 100 && high - low > 1e-11 * high; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Longer(middle) <= allowed ? (low, middle) : (middle, high);
        }

        return Math.Min(high, classes.Max(j => steady.Classes[j].Patience.Law?.Max ?? high));
    }
}
